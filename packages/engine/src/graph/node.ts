import type { Link } from 'alien-signals/system'

// The low bits are alien-signals' ReactiveFlags. It leaves the others alone.
export const enum Flag {
  Mutable = 1,
  Watching = 2,
  /** An input has changed. For a source: written in a transaction, which may yet change it back. */
  Dirty = 16,
  /** Something upstream has changed, so an input may have. */
  Pending = 32,
  /** The last run threw. */
  Failed = 64,
  /** Unwatched, and unknown to its inputs. */
  Parked = 128,
  Running = 256,
  /** Changes in place, so that a write counts even though the value is the same object. */
  InPlace = 512,
  Stale = Dirty | Pending,
}

export interface Source<T = unknown> {
  flags: number
  subs: Link | undefined
  subsTail: Link | undefined
  current: T
  /** What a dirty source held before. */
  before: T | undefined
  changedAt: number
  /** The adapters'. A source's are told of each write, with no link. */
  __subscription?: Subscription | undefined
}

export interface Subscription {
  next: Subscription | undefined
  invalidate(): void
}

export interface Derived<T = unknown> extends Source<T> {
  deps: Link | undefined
  depsTail: Link | undefined
  derive(previous: T): T
  error: unknown
  /** When it was parked, or `Loose` while it waits to be. */
  parkedAt: number
  /** The adapters'. `null` says that they need not hear of its runs. */
  __follower: unknown
}

/** Orders all changes, so that a parked value can tell which ones it missed. */
export const clock = { now: 0, lastWrite: 0 }

export function isDerived(node: object): node is Derived {
  return (node as Partial<Derived>).derive !== undefined
}

/** `===`, except that NaN equals itself. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b)
}
