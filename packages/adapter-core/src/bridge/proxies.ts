import { shared } from '../host.ts'
import { isTracking } from './track.ts'

/** How a host tells reactive objects from plain ones. A store's objects answer it. */
export interface ProxySupport {
  /** Whether the host expects a reactive object to give itself under `key`. */
  isProxyKey(key: symbol): boolean
  /** The key that its lists read to follow every item. */
  trackKey: symbol
  /** Keeps the host's own stores from wrapping `object`. */
  markRaw?(object: object): unknown
}

let supports: ProxySupport[] = []
let hostCount = 0

export function proxySupport(): readonly ProxySupport[] {
  if (hostCount !== shared.hosts.length) {
    hostCount = shared.hosts.length
    supports = shared.hosts.flatMap(({ host }) => host.proxies ?? [])
  }
  return supports
}

/** Runs `fn` without subscribing the running computation of any host. */
export function untrackHosts<T>(fn: () => T): T {
  if (!isTracking()) return fn()
  return shared.hosts.reduce(
    (inner, { host }) =>
      () =>
        host.untrack(inner),
    fn,
  )()
}
