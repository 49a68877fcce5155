import { Behavior } from 'kairo'
import type { ProxySupport } from './bridge/proxies.ts'
import type { TreeScope } from './scope/tree-scope.ts'

/** A host's handle on the readers of one Behavior. It holds no value. */
export interface Signal {
  /** Subscribes the running computation, and tells whether there is one. */
  track(): boolean
  /** Re-runs the subscribers. It is passed to `watch` as it is, so it has to return nothing. */
  trigger: () => void
  /** Set by the core while it watches a derived value. The host calls it when no subscriber is left. */
  release?: (() => void) | undefined
}

/** All that the core needs from a framework. */
export interface Host {
  /** Whether a render or another computation is recording reads. */
  isReading(): boolean
  /** Called only straight after `isReading` has returned true. Only a derived value's is released. */
  createSignal(derived: boolean): Signal
  /** Runs `read` without subscribing the running computation. */
  untrack<T>(read: () => T): T
  /** Passes on each new result of `read` for as long as the owner lives. `eager` asks for no delay. */
  watch<T>(read: () => T, callback: (value: T) => void, eager?: boolean): void
  /** The running component, or whatever else can own a cleanup. */
  owner(): unknown
  /** The scope in the owner's context. */
  scope(): TreeScope | undefined
  /** Calls `cleanup` when the owner ends. */
  onCleanup(cleanup: () => void): void
  /** Runs `setup` untracked, under an owner of its own that ends with `scope`. */
  isolate<T>(scope: TreeScope, setup: () => T): T
  /** Whether the owner is taking over server-rendered HTML. */
  isHydrating(): boolean
  /** For a framework that has to be told which objects are reactive already. */
  proxies?: ProxySupport
}

interface Shared {
  /** Each host, with the key under which a Behavior keeps its signal. */
  hosts: { host: Host; key: symbol }[]
  /** The scope being run, and the owner that it was entered from. */
  scope?: TreeScope | undefined
  enteredFrom?: unknown
  bridged?: boolean
  /** Orders scopes. */
  clock: number
}

// Kept on kairo, so that two copies of this package act as one. No request's state stays here.
export const shared: Shared = ((Behavior as unknown as Record<symbol, Shared>)[
  Symbol.for('kairo.adapters')
] ??= { hosts: [], clock: 0 })

/** The running component or owner, of whichever host has one. */
export function hostOwner(): unknown {
  for (const { host } of shared.hosts) {
    const owner = host.owner()
    if (owner) return owner
  }
}
