/** Providers, effects and stores that any number of apps can share. */
export interface KairoRoot {
  /** Runs `fn` in the root's scope, where it can `inject`, `provide` and use stores. */
  run<T>(fn: () => T): T
  /** Runs the root's effects with no app, as in a script or a worker, until the result is called. */
  start(): () => void
  /** Stops the root's effects and disposes of its stores, for good. */
  dispose(): void
}

/** The scope of a component, an app, a root or a store. */
export interface KairoScope {
  /** Runs `fn` with this as the scope of `effect`, `provide` and `inject`, and changes nothing else. */
  run<T>(fn: () => T): T
  /**
   * Runs `fn` on the scope's behalf: what it makes ends with the scope. What it reads subscribes
   * the caller only if it writes nothing and returns no promise.
   */
  call<T>(fn: () => T): T
  /** Runs a setup on the scope's behalf, untracked. A throw ends the scope. */
  isolate<T>(setup: () => T): T
  /** Runs `fn` where it can inject what the host's app provides: this scope's app, or its root's first. */
  runInApp<T>(fn: () => T): T

  /** A scope below this one, which has no component. */
  createChild(): KairoScope
  /** Has this scope's effects start, stop and end with its parent's. */
  followParent(): void
  /** Calls `finalize` when the scope ends, whether or not it ever started. */
  onDispose(finalize: () => void): void
  isDisposed(): boolean
  /** Ends the scope now, and reports what its cleanups threw. */
  end(): void

  getParent(): KairoScope | undefined
  /** The root that this scope belongs to. */
  getRoot(): KairoRoot | undefined
  /** The root's own scope, if this is the outermost scope that belongs to it. */
  asRoot(): KairoScope | undefined

  provide(key: unknown, value: unknown): void
  /** What this very scope provides, by key. */
  provided(): ReadonlyMap<unknown, unknown>
  unprovide(key: unknown): void

  /** While an app of this scope's root is hydrating, a promise of the end of that. */
  hydration(): Promise<void> | undefined
  /** Calls `callback` just before each app of the root starts to hydrate, until the scope ends. */
  onHydrate(callback: () => void): void
}

/** The scope of a component, for the adapter that drives it. */
export interface ComponentScope extends KairoScope {
  /** Runs a setup in this scope, as part of the running component. A throw ends the scope. */
  setUp<T>(setup: () => T): T
  /** Whether it has no provider and nothing to run. If so, the adapter can forget it after setup. */
  isEmpty(): boolean
  /** Names the host's component, which gives its effects their context and takes their errors. */
  attach(component: unknown): void
  /** Lets its effects start before its parent's, which it then uses only for lookups. */
  standAlone(): void
  /** Starts the effects when the running update ends, or `now`. */
  mount(now?: boolean): void
  /** Stops the effects of a component that is cached. `mount` starts them again. */
  deactivate(): void
  /** Ends the scope when the running update ends, or `now`. */
  unmount(now?: boolean): void
}

/** What an adapter tells the core of an app. */
export interface App {
  /** While the app is hydrating, a promise of the end of that. */
  hydration(): Promise<void> | undefined
  /** Runs `fn` where it can inject what the app provides. */
  runWithContext?<T>(fn: () => T): T
}

/** The scope of an app. */
export interface AppScope extends ComponentScope {
  /** To be called just before the app starts to hydrate. */
  startHydration(): void
}
