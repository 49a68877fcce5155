// How a derived value runs: with the hosts paused, and following any state of theirs that it reads.
// Recording has a cost, so a plain `computed` whose first run read none is not recorded again.

import { __current_collecting, type Behavior } from 'kairo'
import { untrackHosts } from '../host/enter.ts'
import type { Host, Recording } from '../host/host.ts'
import type { KairoScope } from '../host/scope.ts'
import { inEachHost, shared } from '../host/shared.ts'
import { type Derived, Follower, PLAIN } from './follower.ts'

/** Recording takes a lot of stack. Deeper than this, what is read counts for the outer value. */
const MAX_DEPTH = 40
let depth = 0

/** A run of a derived value, with the followers of those that it has read. */
type Run = NonNullable<typeof shared.recording> & { inputs?: Set<Follower> }

/** Has a derived value follow host state on every run, and run in the first `scope` it is given. */
export function followAlways(behavior: Behavior<unknown> & Derived, scope?: KairoScope): void {
  const follower = (behavior.__follower ||= new Follower())
  if (!scope || follower.scope) return
  follower.scope = scope
  scope.onDispose(() => follower.stop())
}

/** Called before a value that may depend on host state is read. Its host may not have got to it yet. */
export function beforeRead(follower: Follower): void {
  if (!follower.isActive) return
  if (__current_collecting()) noteInput(follower)
  else follower.forEachRecording((recording) => recording.check())
}

function noteInput(follower: Follower): void {
  const run: Run | undefined = shared.recording
  if (run) (run.inputs ??= new Set()).add(follower)
}

export function derive<T>(derived: Behavior<T> & Derived, fn: (previous: T) => T, previous: T): T {
  const follower = derived.__follower
  const call = () => fn(previous)
  if (follower === null) return untrackHosts(call)
  const scope = follower && follower.scope
  const inScope = scope ? () => scope.run(call) : call
  if (depth > MAX_DEPTH) return shared.isReading() ? untrackHosts(inScope) : inScope()

  const outer = shared.recording
  const run: Run = (shared.recording = {})
  const recordings: Recording[] = []
  if (follower) follower.stop()
  depth++
  try {
    const result = inEachHost(inScope, record, recordings)
    if (follower) follower.rethrow()
    // With no host yet, there is no telling.
    if (!recordings.length && !run.inputs && shared.hosts.length && !shared.linkHosts)
      derived.__follower ??= PLAIN
    return result
  } finally {
    depth--
    shared.recording = outer
    if (process.env.NODE_ENV !== 'production' && follower === PLAIN) {
      if (recordings.length) warnNotFollowed(recordings)
    } else if (recordings.length || run.inputs) {
      const own = (derived.__follower ||= new Follower())
      own.follow(derived, recordings, run.inputs)
      noteInput(own)
    }
  }
}

const record = <T>(host: Host, fn: () => T, recordings: Recording[]): T =>
  host.record(fn, recordings)

function warnNotFollowed(recordings: Recording[]): void {
  for (const recording of recordings) recording.stop()
  console.warn(
    "[kairo] A computed() read Vue's or Solid's own state, and will not follow it, because its first run read none. Bring that state in with toBehavior().",
  )
}
