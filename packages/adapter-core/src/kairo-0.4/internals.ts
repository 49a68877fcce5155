// This folder holds every workaround for kairo 0.4.0, and this file what they need to know of its
// insides. That release is final, so none of it can drift.

import { type Behavior, constant } from 'kairo'

export const isLegacy: boolean = 'internal' in constant(0)

export const enum Flag {
  Stale = 4,
  /** A write is on its way through the graph and has yet to get here. */
  Marked = 8,
  RelinksAll = 32,
  LinksOnce = 64,
  RelinksChanged = 128,
  Suspends = 1024,
}

export interface Node {
  flags: number
  value: unknown
  last_effect: object | null
  first_observer: ObserverLink | null
  last_observer: ObserverLink | null
  // Derived values only.
  collect?: (previous: unknown) => unknown
  first_source?: SourceLink | null
  last_source?: SourceLink | null
  /** Ours: the user's function, once `collect` has been wrapped. */
  derive?: (previous: unknown) => unknown
}

interface SourceLink {
  source: Node
  observer_ref: ObserverLink
  next_source: SourceLink | null
}

interface ObserverLink {
  prev_observer: ObserverLink | null
  next_observer: ObserverLink | null
}

export function nodeOf(behavior: Behavior<unknown>): Node {
  return (behavior as unknown as { internal: Node }).internal
}

/** Its scopes expect a Bloom filter in their parent. This one rules nothing out. */
export const legacyScopeFields = {
  injections_bloom: { buckets: Array(8).fill(-1), add() {}, test: () => true },
}

/** A throw leaves 0.4.0 unusable, so errors pass through it as values. */
export class Failure {
  declare readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

export function capture<T>(fn: () => T): T | Failure {
  try {
    return fn()
  } catch (error) {
    return new Failure(error)
  }
}

export function unbox<T>(outcome: T | Failure): T {
  if (outcome instanceof Failure) throw outcome.error
  return outcome
}
