import type { Behavior } from 'kairo'
import type { Listener } from '../graph/graph.ts'
import { graph } from '../graph/index.ts'
import { capture } from '../graph/outcome.ts'
import { untrackHosts } from '../host/enter.ts'
import type { DerivedSource, Host, Signal } from '../host/host.ts'
import type { Derived } from './follower.ts'

/** The subscriptions whose hosts have yet to hear of a write. */
export const stale: Subscription[] = []

/** Joins one Behavior to its signal in one host. */
export class Subscription implements Listener {
  declare signal: Signal
  declare readonly host: Host
  /** The same Behavior's subscription in another host. */
  declare readonly next: Subscription | undefined
  declare queued: boolean

  constructor(host: Host, next: Subscription | undefined) {
    this.host = host
    this.next = next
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

  constructor(
    host: Host,
    next: Subscription | undefined,
    private readonly behavior: Behavior<unknown>,
  ) {
    super(host, next)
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
    const outcome = untrackHosts(() => {
      this.observer ??= graph.observe(this.behavior, this)
      return capture(() => graph.untrack(() => this.behavior.value))
    })
    if (!Object.is(outcome, this.outcome)) this.changes++
    this.outcome = outcome
    return this.changes
  }

  trackStatus(): void {
    const follower = (this.behavior as Derived).__follower
    if (follower) follower.forEachRecording((recording) => recording.trackStatus?.())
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

export function subscriptionOf(
  behavior: Behavior<unknown> & { __subscription?: Subscription },
  isDerived: boolean,
  host: Host,
): Subscription {
  const first = behavior.__subscription
  for (let found = first; found; found = found.next) if (found.host === host) return found
  const derived = isDerived ? new DerivedSubscription(host, first, behavior) : undefined
  const subscription = derived ?? new Subscription(host, first)
  subscription.signal = host.createSignal(derived)
  // A source's can stay for good: it runs no user code, and holds no reader.
  if (!derived) graph.observeSource?.(behavior, subscription)
  return (behavior.__subscription = subscription)
}
