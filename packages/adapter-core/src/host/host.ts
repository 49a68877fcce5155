import type { KairoScope } from './scope.ts'

/** A host's handle on the readers of one Behavior. It holds no value. */
export interface Signal {
  /** Subscribes the running computation. */
  track(): void
  /** Tells the subscribers that the Behavior may have changed. */
  trigger(): void
}

/** A derived value, as its signal sees it. */
export interface DerivedSource {
  /** Computes the value if need be. Subscribers are to re-run only when this number changes. */
  version(): number
  /** Calls `trackStatus` of each recording that the value depends on. */
  trackStatus(): void
  /** To be called when no subscriber is left. `version` connects again. */
  release(): void
}

/** The host's own state that a function has read. */
export interface Recording {
  /** Calls `onChange` when any of it changes, with any error that reading it again would not repeat. */
  listen(onChange: (...error: [unknown?]) => void): void
  /** Calls that now, if the host knows of a change and has yet to say so. */
  check(): void
  /** For a host whose state can be pending or failed: has the running computation share that. */
  trackStatus?(): void
  /** Subscribes the running computation to it, in place of the recording. */
  replay(): void
  stop(): void
}

/** Something of the host's that owns the watchers and cleanups made under it. */
export interface Owner {
  dispose(): void
}

/** How a host tells reactive objects from plain ones. A store's objects answer it. */
export interface ProxySupport {
  /** Whether the host expects a reactive object to give itself under `key`. */
  isProxyKey(key: symbol): boolean
  /** Whether `object` is one of the host's stores, or a part of one. */
  isProxy(object: any): boolean
  /** The key that its lists read to follow every item. */
  trackKey: symbol
  /** Keeps the host's own stores from wrapping `object`. */
  markRaw?(object: object): unknown
}

/** Another library's state, as a host's computations follow it. */
export interface ExternalSource {
  /** Wraps one computation. `trigger` has it run again. */
  factory(
    compute: (previous: any) => unknown,
    trigger: () => void,
  ): { track(previous: any): any; dispose(): void }
  untrack<T>(read: () => T): T
  /**
   * For a host that updates at each trigger. One write wakes its readers in no useful order, so
   * outside a batch they are then triggered together, in a microtask.
   */
  gatherTriggers(): void
  /** Has the next computation follow nothing of it. */
  skipNext(): void
  /** Whether a computation has read any of it so far. Undefined for one that it does not wrap. */
  isReadBy(computation: object): boolean | undefined
}

/** All that the core needs from a framework. */
export interface Host<HostOwner extends Owner = Owner, Component = any> {
  /** Whether a render or another computation is tracking reads. A recording does not count. */
  isReading(this: void): boolean
  /** Makes the signal of a source, or of a derived value. */
  createSignal(derived?: DerivedSource): Signal
  /** Calls `triggerAll`, and has a subscriber to several of its signals run once. */
  batch(triggerAll: () => void): void
  /** Runs `read` without subscribing the running computation. */
  untrack<T>(read: () => T): T
  /**
   * Runs `read` without subscribing the running computation, and under `owner` if there is one. If
   * it read any of the host's own state, adds that to `recordings`, whether it returns or throws.
   */
  record<T>(read: () => T, recordings: Recording[], owner?: HostOwner): T
  /** Inside `record`: gives a test, good until that returns, of whether it has read anything. */
  probe?(): () => boolean
  /** Passes on each new result of `read` for as long as the owner lives. `eager` asks for no delay. */
  watch<T>(read: () => T, callback: (value: T) => void, eager?: boolean): void
  /** Whether `error` only says that a value has yet to load. */
  isPending?(error: unknown): boolean
  /** For a framework that has to be told which objects are reactive already. */
  proxies?: ProxySupport
  /** For a framework that can: has every computation made from now on follow `source` too. */
  follow?(source: ExternalSource): void

  /** Makes an owner that only `dispose` ends. It has the context of `component`, if one is given. */
  createOwner(component?: Component): HostOwner
  /** Runs `fn` untracked, under `owner` or under none. No view is redrawn before it returns. */
  run<T>(owner: HostOwner | undefined, fn: () => T): T
  /** The running component, or whatever else can own a cleanup now. */
  owner(): unknown
  /** Calls `cleanup` when that owner ends. */
  onCleanup(cleanup: () => void): void
  /** The scope in that owner's context. */
  scope(): KairoScope | undefined

  /** Calls `fn` when the running update ends. With none running: now if `urgent`, else shortly. */
  afterUpdate(fn: () => void, urgent?: boolean): void
  /** Hands `error` to whatever catches the errors of `component`. */
  reportError(component: Component, error: unknown): void
  /** For a framework that runs watchers later: whether one is running, if it can tell. */
  isInWatcher?(): boolean
  /** Whether the running component is taking over server-rendered HTML. */
  isHydrating(): boolean
}
