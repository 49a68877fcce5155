// How a derived value runs: with the hosts paused, and following any state of theirs that it reads.
// Recording has a cost, so a plain `computed` whose first run read none is not recorded again.

import { __current_collecting, type Behavior, mutable } from 'kairo'
import { untrackHosts } from '../host/enter.ts'
import type { Host, Recording } from '../host/host.ts'
import type { KairoScope } from '../host/scope.ts'
import { inEachHost, shared } from '../host/shared.ts'

/** Recording takes a lot of stack. Deeper than this, what is read counts for the outer value. */
const MAX_DEPTH = 40
let depth = 0

/** Marks a value that reads no host state. For `null`, the engine does not even call `derive`. */
const PLAIN = process.env.NODE_ENV === 'production' ? null : false
type Derived = { __follower?: Follower | typeof PLAIN }

/** Stands for the host state that a derived value has read, as one Behavior. */
class Follower {
  /** The scope that the value runs in. */
  scope: KairoScope | undefined
  private recordings: Recording[] | undefined
  private changes: ReturnType<typeof mutable<number>> | undefined

  follow(behavior: object, recordings: Recording[]): void {
    if (!this.changes) (collected ??= createRegistry()).register(behavior, this)
    const [changes] = (this.changes ??= mutable(0))
    this.recordings = recordings
    for (const recording of recordings) recording.listen(this.invalidate.bind(this))
    untrackHosts(() => changes.value)
  }

  stop(): void {
    while (this.recordings?.length) this.recordings.pop()!.stop()
  }

  private invalidate(): void {
    // A derived value may not write, and a host may update while one is reading from it.
    if (__current_collecting()) return queueMicrotask(() => this.invalidate())
    this.stop()
    this.changes![1]((count) => count + 1)
  }
}

let collected: FinalizationRegistry<Follower> | undefined
const createRegistry = () => new FinalizationRegistry<Follower>((follower) => follower.stop())

/** Has a derived value follow host state on every run, and run in the first `scope` it is given. */
export function followAlways(behavior: Behavior<unknown> & Derived, scope?: KairoScope): void {
  const follower = (behavior.__follower ||= new Follower())
  if (!scope || follower.scope) return
  follower.scope = scope
  scope.onDispose(() => follower.stop())
}

export function derive<T>(derived: Behavior<T> & Derived, fn: (previous: T) => T, previous: T): T {
  if (derived.__follower !== null) return deriveAndFollow(derived, fn, previous)
  return untrackHosts(() => fn(previous))
}

/** Behaviors that are read under it need no listing, since kairo follows them. */
const RECORDING = {}

const record = <T>(host: Host, fn: () => T, recordings: Recording[]): T =>
  host.record(fn, recordings)

function deriveAndFollow<T>(derived: Derived, fn: (previous: T) => T, previous: T): T {
  const follower = derived.__follower
  const call = () => fn(previous)
  const scope = follower && follower.scope
  const run = scope ? () => scope.run(call) : call
  if (depth > MAX_DEPTH) return shared.isReading() ? untrackHosts(run) : run()

  const outer = shared.recording
  const recordings: Recording[] = []
  if (follower) follower.stop()
  shared.recording = RECORDING
  depth++
  try {
    const result = inEachHost(run, record, recordings)
    // With no host yet, there is no telling.
    if (!recordings.length && shared.hosts.length && !shared.linkHosts) derived.__follower ??= PLAIN
    return result
  } finally {
    depth--
    shared.recording = outer
    if (recordings.length) {
      if (process.env.NODE_ENV !== 'production' && follower === PLAIN) warnNotFollowed(recordings)
      else (derived.__follower ||= new Follower()).follow(derived, recordings)
    }
  }
}

function warnNotFollowed(recordings: Recording[]): void {
  for (const recording of recordings) recording.stop()
  console.warn(
    "[kairo] A computed() read Vue's or Solid's own state, and will not follow it, because its first run read none. Bring that state in with toBehavior().",
  )
}
