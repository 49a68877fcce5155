import type { ProxySupport } from '../host/host.ts'
import { shared } from '../host/shared.ts'

let supports: ProxySupport[] = []
let hostCount = 0

/** What each host that has been loaded asks of reactive objects. */
export function proxySupport(): readonly ProxySupport[] {
  if (hostCount !== shared.hosts.length) {
    hostCount = shared.hosts.length
    supports = shared.hosts.flatMap((host) => host.proxies ?? [])
  }
  return supports
}
