import type { Behavior } from 'kairo'
import type { Listener } from '../graph/graph.ts'
import { graph } from '../graph/index.ts'
import { capture } from '../graph/outcome.ts'
import type { DerivedSource, Host, Signal } from '../host/host.ts'

/** The subscriptions whose hosts have yet to hear of a write. */
export const stale: Subscription[] = []

let peeked: Behavior<unknown> | undefined

/** Whether this read is `version` looking at the value, which is to subscribe nobody. */
export function isPeek(behavior: Behavior<unknown>): boolean {
  if (behavior !== peeked) return false
  peeked = undefined
  return true
}

/** Joins one Behavior to its signal in one host. */
export class Subscription implements Listener {
  declare signal: Signal
  declare queued: boolean

  constructor() {
    this.queued = false
  }

  track(): void {
    this.signal.track()
  }

  invalidate(): void {
    if (this.queued) return
    this.queued = true
    stale.push(this)
  }
}

/** A derived value is computed only when the host asks, and is let go with its last reader. */
export class DerivedSubscription extends Subscription implements DerivedSource {
  private observer: { stop(): void } | undefined
  private outcome: unknown
  private changes = 0
  private outdated = false

  constructor(private readonly behavior: Behavior<unknown>) {
    super()
  }

  override track(): void {
    super.track()
    // The reader is about to see a value that the host has not asked for, and that may change back.
    if (this.outdated) this.refresh()
  }

  override invalidate(): void {
    this.outdated = true
    super.invalidate()
  }

  version(): number {
    this.outdated = false
    this.observer ??= graph.observe(this.behavior, this)
    const outcome = capture(() => graph.untrack(() => (peeked = this.behavior).value))
    if (!Object.is(outcome, this.outcome)) this.changes++
    this.outcome = outcome
    return this.changes
  }

  /** Computes the value, so that the next write is reported even if the host never asks. */
  refresh(): void {
    if (this.observer) this.version()
  }

  release(): void {
    this.observer?.stop()
    this.observer = undefined
  }
}

export function subscribe(host: Host, behavior: Behavior<unknown>, derived: boolean): Subscription {
  const subscription = derived ? new DerivedSubscription(behavior) : new Subscription()
  subscription.signal = host.createSignal(
    derived ? (subscription as DerivedSubscription) : undefined,
  )
  // A source's observer can stay for good: it runs no user code, and holds no reader.
  if (!derived) graph.observe(behavior, subscription)
  return subscription
}
