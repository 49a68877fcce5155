// How a derived value runs: with the hosts paused, and following any state of theirs that it reads.
// Recording has a cost, so a plain `computed` whose first run read none is not recorded again.

import { __current_collecting, type Behavior, mutable } from 'kairo'
import { untrackHosts } from '../host/enter.ts'
import type { Recording } from '../host/host.ts'
import type { KairoScope } from '../host/scope.ts'
import { inEachHost, isHostReading, shared } from '../host/shared.ts'

/** Recording takes a lot of stack. Deeper than this, what is read counts for the outer value. */
const MAX_DEPTH = 40
let depth = 0

const FOLLOWER = Symbol.for('kairo.follower')
/** `null` for a value that reads no host state. */
type Derived = { [FOLLOWER]?: Follower | null }

/** Stands for the host state that a derived value has read, as one Behavior. */
class Follower {
  recordings: Recording[] = []
  private changes: ReturnType<typeof mutable<number>> | undefined

  follow(behavior: object, recordings: Recording[]): void {
    if (!this.changes) (collected ??= createRegistry()).register(behavior, this)
    const [changes] = (this.changes ??= mutable(0))
    this.recordings = recordings
    for (const recording of recordings) recording.listen(this.invalidate.bind(this))
    untrackHosts(() => changes.value)
  }

  stop(): void {
    while (this.recordings.length) this.recordings.pop()!.stop()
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

// Apart from the follower, which host state holds, so that it does not keep a scope alive.
const SCOPE = Symbol.for('kairo.scope')
type Scoped = { [SCOPE]?: KairoScope }

/** Has a derived value follow host state on every run, and run in the first `scope` it is given. */
export function followAlways(behavior: Behavior<unknown>, scope?: KairoScope): void {
  const derived = behavior as Derived & Scoped
  derived[FOLLOWER] ??= new Follower()
  if (!scope || derived[SCOPE]) return
  derived[SCOPE] = scope
  scope.onDispose(() => derived[FOLLOWER]!.stop())
}

export function derive<T>(behavior: Behavior<T>, fn: (previous: T) => T, previous: T): T {
  const isPlain = (behavior as Derived)[FOLLOWER] === null
  if (!shared.hosts.length || (isPlain && process.env.NODE_ENV === 'production')) {
    if (!(behavior as Scoped)[SCOPE] && !shared.recording && !isHostReading()) return fn(previous)
  }
  return deriveWithHosts(behavior as Derived & Scoped, () => fn(previous))
}

function deriveWithHosts<T>(derived: Derived & Scoped, fn: () => T): T {
  const { [FOLLOWER]: follower, [SCOPE]: scope } = derived
  const run = scope ? () => scope.run(fn) : fn
  if (follower === null && process.env.NODE_ENV === 'production') return untrackHosts(run)
  if (depth > MAX_DEPTH) return isHostReading() ? untrackHosts(run) : run()

  const outer = shared.recording
  const recordings: Recording[] = []
  follower?.stop()
  shared.recording = {}
  depth++
  try {
    const result = inEachHost(run, (host, inner) => host.record(inner, recordings))
    if (!recordings.length && !shared.linkHosts) derived[FOLLOWER] ??= null
    return result
  } finally {
    depth--
    shared.recording = outer
    if (recordings.length) {
      if (process.env.NODE_ENV !== 'production' && follower === null) warnNotFollowed(recordings)
      else (derived[FOLLOWER] ??= new Follower()).follow(derived, recordings)
    }
  }
}

function warnNotFollowed(recordings: Recording[]): void {
  for (const recording of recordings) recording.stop()
  console.warn(
    "[kairo] A computed() read Vue's or Solid's own state, and will not follow it, because its first run read none. Bring that state in with toBehavior().",
  )
}
