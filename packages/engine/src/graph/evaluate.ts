import type { Link } from 'alien-signals/system'
import { hooks } from './hooks.ts'
import { clock, type Derived, Flag, same, type Source } from './node.ts'
import { park, parkLater, unpark } from './parking.ts'
import { checkDirty, link, shallowPropagate, unlink } from './system.ts'
import { flush, retryAfterWrite } from './write.ts'

/** Nested runs beyond this are unwound and resumed from the far end, to spare the call stack. */
const MAX_DEPTH = 500
/** The same for a value that an adapter follows, such as a getter, which takes more stack. */
const MAX_FOLLOWED_DEPTH = 250

/** The derived value whose reads are being recorded. */
export let collecting: Derived | undefined
/** How many derived values are running, one inside another. */
export let depth = 0
let run = 0
let startedAt = 0
/** The value that was too deep to run, while the stack unwinds. */
let postponed: Derived | undefined

class CycleError extends Error {
  override message =
    '[kairo] A derived value depends on itself. Break the cycle, or take the previous value from the argument of computed().'
}

export function track(source: Source): void {
  if (collecting !== undefined) link(source, collecting, run)
}

/** Runs `fn` without making the running derived value depend on what it reads. */
export function untrack<T>(fn: (...args: any[]) => T, ...args: any[]): T {
  const outer = collecting
  collecting = undefined
  try {
    return fn(...args)
  } finally {
    collecting = outer
  }
}

/** Reads a derived value that is not simply up to date. */
export function readUnsettled<T>(node: Derived<T>): T {
  const { flags } = node
  if (flags & Flag.Running) throwCycle(new CycleError())
  const untouched = flags & Flag.Parked && !(flags & Flag.Stale) && node.parkedAt >= clock.lastWrite
  if (collecting !== undefined || !untouched) {
    refresh(node)
    const cyclic = node.flags & Flag.Failed && node.error instanceof CycleError
    if (collecting !== undefined && !cyclic) link(node, collecting, run)
    else if (node.subs === undefined) parkLater(node)
    if (cyclic) throwCycle(node.error)
    if (depth === 0) flush()
  }
  if (node.flags & Flag.Failed) throw node.error
  return node.current
}

// Linking the reader would put the cycle into the graph, so it tries again after any write instead.
function throwCycle(error: unknown): never {
  track(retryAfterWrite())
  throw error
}

/** Brings `node` up to date. What it throws is kept in `node.error`. */
export function refresh(node: Derived): void {
  if (depth > 0) return validate(node)
  startedAt = clock.now
  try {
    validate(node)
  } catch (error) {
    if (postponed === undefined) throw error
    resume(node)
  }
}

/** `refresh` for a caller that is no reader, though a framework may take it for one. */
export function refreshDetached(node: Derived): void {
  if (hooks.detach && node.__follower === null) hooks.detach(refresh.bind(undefined, node))
  else refresh(node)
}

function validate(node: Derived): void {
  if (node.flags & Flag.Parked) unpark(node)
  const { flags } = node
  if (flags & Flag.Dirty || (flags & Flag.Pending && checkDirty(node.deps!, node))) {
    if (recompute(node) && node.subs !== undefined) shallowPropagate(node.subs)
  } else {
    node.flags &= ~Flag.Pending
  }
}

function resume(root: Derived): void {
  const waiting: Derived[] = []
  for (let node: Derived | undefined = root; node;) {
    if (postponed) {
      // Counted as running while it waits, so that a very long cycle is still noticed.
      node.flags |= Flag.Running
      waiting.push(node)
      node = postponed
      postponed = undefined
    }
    node.flags &= ~Flag.Running
    try {
      validate(node)
      if (!node.subs) parkLater(node)
      node = waiting.pop()
    } catch (error) {
      if (!postponed) throw error
    }
  }
}

/** Runs `node`, and tells whether its readers have to run too. */
export function recompute(node: Derived): boolean {
  const { flags, current } = node
  // Both happen only inside a cycle, which the reader finds when it runs.
  if (flags & Flag.Running || !(flags & Flag.Stale)) return true
  const isTooDeep = depth >= MAX_FOLLOWED_DEPTH && (depth >= MAX_DEPTH || !!node.__follower)
  // A value made during this read would only be made anew on resuming.
  if (isTooDeep && node.changedAt <= startedAt) {
    node.flags |= Flag.Dirty
    throw (postponed ??= node)
  }

  const outer = collecting
  let result: unknown
  let failed = 0
  collecting = node
  node.depsTail = undefined
  node.flags = Flag.Mutable | Flag.Dirty | Flag.Running
  run++
  depth++
  try {
    const isHooked = node.__follower !== null && hooks.derive !== undefined
    result = isHooked ? hooks.derive!(node, node.derive, current) : node.derive(current)
  } catch (error) {
    result = error
    failed = Flag.Failed
  }
  depth--
  if (postponed !== undefined) {
    collecting = outer
    node.flags = flags | Flag.Dirty
    throw postponed
  }
  const unread = firstUnreadInput(node)
  if (unread !== undefined) dropInputs(node, unread)
  collecting = outer
  node.flags = Flag.Mutable | failed

  if (failed) {
    node.error = result
  } else {
    if (flags & Flag.Failed) node.error = undefined
    else if (same(result, current)) return false
    node.current = result
  }
  node.changedAt = ++clock.now
  return true
}

const firstUnreadInput = ({ deps, depsTail }: Derived) =>
  depsTail !== undefined ? depsTail.nextDep : deps

function dropInputs(node: Derived, from: Link | undefined): void {
  while (from !== undefined) from = unlink(from, node)
}

/** Called when a derived value loses its last reader. Mid-run it may be about to get another. */
export function releaseDerived(node: Derived): void {
  if (collecting !== undefined || depth > 0) parkLater(node)
  else park(node)
}
