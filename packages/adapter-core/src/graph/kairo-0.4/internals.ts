// This folder holds every workaround for kairo 0.4.0, and this file what they need to know of its
// insides. That release is final, so none of it can drift.

import { Behavior } from 'kairo'
import type { Hooks, Listener } from '../graph.ts'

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
  /** Ours: the hosts that follow it. */
  listeners?: Set<Listener>
  /** Ours: whether they have already been told of its last write. */
  announced?: boolean
}

interface SourceLink {
  source: Node
  observer_ref: ObserverLink
  next_source: SourceLink | null
}

interface ObserverLink {
  observer: Node
  prev_observer: ObserverLink | null
  next_observer: ObserverLink | null
}

export function nodeOf(behavior: Behavior<unknown>): Node {
  return (behavior as unknown as { internal: Node }).internal
}

/** The hooks are kept on kairo, so that two copies of this package share them. */
export const installed = Behavior as unknown as { hooks: Hooks; linking?: boolean }

/** Tells the hosts of a read, unless it only links the Behavior into kairo's graph. */
export function reportRead(behavior: Behavior<unknown>, derived: boolean): void {
  if (installed.linking) installed.linking = false
  else installed.hooks.read(behavior, derived)
}
