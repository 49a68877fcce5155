import { addHost } from '../bridge/install.ts'
import type { Host } from '../host/host.ts'

/** A framework that has been joined to kairo. The shared API takes it as its first argument. */
export interface Adapter {
  readonly host: Host
  /** Presents a reactive value in the framework's way. Without it, the value is a function. */
  value?(read: () => unknown): unknown
  /** The same for the view of a service. */
  view?(view: object): object
}

/**
 * Makes `behavior.value` a tracked read in `host`. The shared API is functions, not methods of the
 * result, so that an app ships only those that it uses.
 */
export function createAdapter(host: Host<any>, wrappers?: Omit<Adapter, 'host'>): Adapter {
  addHost(host)
  return { host, ...wrappers }
}
