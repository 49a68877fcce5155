import { Behavior } from 'kairo'
import type { Host } from './host.ts'
import type { KairoRoot, KairoScope } from './scope.ts'

/** One call into user code. */
export interface Frame {
  scope: KairoScope | undefined
  /** Whether what is made now ends with `scope`. If not, the scope serves only for lookups. */
  owns: boolean
  /** For each host, its owner and then the scope in its context, as they were on entering. */
  marks: unknown[]
}

interface Shared {
  hosts: Host[]
  /** Whether a computation of any host is tracking reads. Each read asks, so it is no loop. */
  isReading(): boolean
  installed: boolean
  frame: Frame | undefined
  /** Whether hosts are recording. With `reads`, the Behaviors that are read get listed there. */
  recording: { reads?: Set<Behavior<unknown>> } | undefined
  /** Whether the running code was called, however indirectly, by a computation of a host's. */
  inReader: boolean
  /** Counts writes. */
  writes: number
  /** Whether hosts hear of each write at once, as they do in an action. */
  eager: boolean
  /** Tells hosts of the writes that they have yet to hear of. */
  notify(): void
  /** While updates are paused, the flushes that are waiting. */
  paused?: (() => void)[] | undefined
  /** Set once stores keep state in a host: has the hosts that are loaded follow it. */
  linkHosts?(): void
  /** Orders scopes. */
  clock: number
  /** In a browser, the scopes of the roots that have not ended. */
  roots: Set<KairoScope>
  /** On a server, gives the root of the request being handled. */
  requestRoot: (() => KairoRoot | undefined) | undefined
}

// Kept on kairo, so that two copies of this package act as one. No request's state stays here.
export const shared: Shared = ((Behavior as unknown as Record<symbol, Shared>)[
  Symbol.for('kairo.core')
] ??= {
  hosts: [],
  isReading: () => false,
  installed: false,
  frame: undefined,
  recording: undefined,
  inReader: false,
  writes: 0,
  eager: false,
  notify() {},
  clock: 0,
  roots: new Set(),
  requestRoot: undefined,
})

type Around<T, Argument> = (host: Host, inner: () => T, argument: Argument) => T

/** Runs `fn` inside `around`, once for each host, the first outermost. */
export function inEachHost<T, Argument = undefined>(
  fn: () => T,
  around: Around<T, Argument>,
  argument?: Argument,
): T {
  const { hosts } = shared
  if (hosts.length === 1) return around(hosts[0]!, fn, argument!)
  for (let index = hosts.length; index--;) fn = around.bind(undefined, hosts[index]!, fn, argument!)
  return fn()
}
