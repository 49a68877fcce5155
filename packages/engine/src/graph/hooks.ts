/**
 * Where `@kairo/adapter-core` joins in. They are its alone, and no part of the public API. Unset,
 * each costs one check.
 */
export interface Hooks {
  /** Called before a Behavior is read. */
  read?(behavior: object, derived: boolean): void
  /** Calls `derive(previous)`, the function of a derived value. */
  derive?<T>(behavior: object, derive: (previous: T) => T, previous: T): T
  /** Called after each write, inside a transaction too. */
  write?(): void
  /** Calls `runWatchers`, if any were woken, once a write or the outermost transaction is complete. */
  flush?(runWatchers?: () => void): void
  /** Calls `fn`, whose reads are not the caller's: a stream's listeners, a watcher's first look. */
  detach?(fn: () => void): void
}

export const hooks: Hooks = {
  read: undefined,
  derive: undefined,
  write: undefined,
  flush: undefined,
  detach: undefined,
}
