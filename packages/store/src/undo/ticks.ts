import { isInHostWatcher } from '@kairo/adapter-core'

/** One stretch of synchronous code. */
export interface Tick {
  /** The history's position when it first wrote. */
  from?: number | undefined
  /** Whether it has changed recorded state, which watchers may answer. */
  changed?: boolean
  ended?: boolean
  /** How many of the microtasks that `markWritten` queued have yet to run. */
  marks: number
}

/**
 * Follows ticks, and tells which writes are answers to one. Hosts and `$subscribe` queue a microtask
 * when state changes, so theirs run between one queued before the write and one queued after it.
 */
export class Ticks {
  /** The running tick, or one that has only just ended. */
  latest: Tick | undefined
  private answering = false

  /** `onBoundary` is called when a tick ends, and when the answers to it do. */
  constructor(private readonly onBoundary: () => void) {}

  /** Whether the running code answers a change. The host is asked too, as its update may have been due already. */
  get isAnswer(): boolean {
    return this.answering || (!!this.latest?.changed && isInHostWatcher())
  }

  /** The running tick. To be called before a write. */
  current(): Tick {
    if (this.latest && !this.latest.ended) return this.latest
    const tick: Tick = (this.latest = { marks: 0 })
    void Promise.resolve()
      .then(() => {
        this.onBoundary()
        tick.ended = true
        this.answering = tick.marks > 0
      })
      // An async action is seen to end one microtask after its last line has run.
      .then(() => this.latest === tick && (this.latest = undefined))
    return tick
  }

  /** To be called once hosts have heard of a write. */
  readonly markWritten = (): void => {
    const tick = this.latest
    if (!tick?.changed || tick.ended) return
    tick.marks++
    void Promise.resolve().then(() => {
      if (--tick.marks) return
      this.onBoundary()
      this.answering = false
    })
  }
}
