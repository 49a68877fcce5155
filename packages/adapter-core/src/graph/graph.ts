import type { Behavior } from 'kairo'

/** What the graph calls, so that the core can join kairo to the hosts. */
export interface Hooks {
  /** Called before a Behavior is read. */
  read(behavior: Behavior<unknown>, derived: boolean): void
  /** Calls `derive(previous)`, the function of a derived value. */
  derive<T>(behavior: Behavior<T>, derive: (previous: T) => T, previous: T): T
  /** Called after each write, inside a transaction too. */
  write(): void
  /** Calls `runWatchers`, if any were woken, once a write or the outermost transaction is complete. */
  flush(runWatchers?: () => void): void
  /** Calls a user's watcher or listener, apart from whoever woke it. */
  detach<T>(callback: () => T): T
}

export interface Listener {
  /** Called when the Behavior may have changed. That can be mid-write, so it only takes note. */
  invalidate(): void
}

/** All that the core needs of kairo beyond its public API. The engine and 0.4.0 each have one. */
export interface Graph {
  install(hooks: Hooks): void
  /** For a graph that does not tell a source's `__subscription` of its writes by itself. */
  observeSource?(behavior: Behavior<unknown>, listener: Listener): void
  observe(behavior: Behavior<unknown>, listener: Listener): { stop(): void }
  /** kairo's `transaction`, safe against a throw. */
  transaction<T>(fn: () => T): T
  inTransaction(): boolean
  /** kairo's `untrack`, safe against a throw. */
  untrack<T>(fn: () => T): T
  /** Makes `scope` kairo's current one, until `endScope` is given the result. */
  beginScope(scope: object): unknown
  endScope(begun: any): void
  /** What a stand-in for kairo's `Scope` has to have. */
  scopeFields?: object
  /** In development, throws for a set-up under which views would go stale. */
  check?(): void
}

/** What stores need besides: derived values that are current at every moment. */
export interface StoreGraph {
  /** Makes a derived value, and all that it reads, lazy and current. */
  keepCurrent(behavior: Behavior<unknown>): void
  /** A transaction in which every derived value is current. */
  transaction<T>(fn: () => T): T
}
