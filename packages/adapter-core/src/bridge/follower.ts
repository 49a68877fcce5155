import { __current_collecting, mutable } from 'kairo'
import { untrackHosts } from '../host/enter.ts'
import type { Recording } from '../host/host.ts'
import type { KairoScope } from '../host/scope.ts'

/** Marks a value that reads no host state. For `null`, the engine does not even call its hook. */
export const PLAIN = process.env.NODE_ENV === 'production' ? null : false

/** A derived Behavior. Before its first run it has no mark. */
export type Derived = { __follower?: Follower | typeof PLAIN }

let collected: FinalizationRegistry<Follower> | undefined
let visit = 0

/** Stands for the host state that a derived value has read, as one Behavior. */
export class Follower {
  /** The scope that the value runs in. */
  scope: KairoScope | undefined
  private recordings: Recording[] | undefined
  /** The followers of the derived values that it has read. */
  private inputs: Set<Follower> | undefined
  private changes: ReturnType<typeof mutable<number>> | undefined
  private visited = 0
  /** What the host threw while it looked for a change. It is the outcome of the next run. */
  private error: [unknown?] | undefined

  /** Whether the value depends on host state, directly or not. */
  get isActive(): boolean {
    return !!(this.recordings ?? this.inputs)
  }

  /** Called at the end of a run of `derived`, with what that has read. */
  follow(derived: object, recordings: Recording[], inputs: Set<Follower> | undefined): void {
    this.inputs = inputs
    if (!recordings.length) return
    // Host state holds the follower, and may outlive the value.
    if (!this.changes) {
      collected ??= new FinalizationRegistry(stop)
      collected.register(derived, this)
    }
    const [changes] = (this.changes ??= mutable(0))
    this.recordings = recordings
    for (const recording of recordings) recording.listen(this.invalidate.bind(this))
    untrackHosts(() => changes.value)
  }

  /** Visits the recordings of all the host state that the value depends on. */
  forEachRecording(callback: (recording: Recording) => void, pass = ++visit): void {
    if (this.visited === pass) return
    this.visited = pass
    const { recordings, inputs } = this
    recordings?.forEach(callback)
    inputs?.forEach((input) => input.forEachRecording(callback, pass))
  }

  stop(): void {
    const { recordings } = this
    this.recordings = this.inputs = undefined
    recordings?.forEach(stop)
  }

  rethrow(): void {
    if (this.error?.length) throw this.error.pop()
  }

  private invalidate(...error: [unknown?]): void {
    // A derived value may not write, and a host may update while one is reading from it.
    if (__current_collecting()) return queueMicrotask(() => this.invalidate(...error))
    this.error = error
    this.stop()
    this.changes![1]((count) => count + 1)
  }
}

const stop = (running: { stop(): void }) => running.stop()
