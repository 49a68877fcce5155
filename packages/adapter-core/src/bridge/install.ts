import { graph } from '../graph/index.ts'
import { detach } from '../host/enter.ts'
import type { Host } from '../host/host.ts'
import { shared } from '../host/shared.ts'
import { derive } from './derive.ts'
import { flush, notify, onWrite } from './notify.ts'
import { track } from './track.ts'

export function installBridge(): void {
  if (shared.installed) return
  graph.install({ read: track, derive, write: onWrite, flush, detach })
  shared.notify = notify
  shared.installed = true
}

/** Makes `behavior.value` a tracked read in `host`. */
export function addHost(host: Host): void {
  installBridge()
  const { isReading } = shared
  const isFirst = shared.hosts.push(host) === 1
  shared.isReading = isFirst ? host.isReading : () => isReading() || host.isReading()
  shared.linkHosts?.()
}
