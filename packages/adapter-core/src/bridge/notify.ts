import { enter, isInsideUserCode, Mode } from '../host/enter.ts'
import { inEachHost, shared } from '../host/shared.ts'
import { DerivedSubscription, stale, type Subscription } from './subscription.ts'

// An effect in Vue ignores a write of its own. It then does not ask for the derived values that it
// has made stale, and kairo reports nothing more of a value that is stale already.
const unasked = new Set<DerivedSubscription>()

function trigger(subscription: Subscription): void {
  subscription.queued = false
  if (shared.inReader && subscription instanceof DerivedSubscription) unasked.add(subscription)
  subscription.signal.trigger()
}

const triggerStale = () => stale.splice(0).forEach(trigger)

function notifyHosts(): void {
  if (stale.length === 1) trigger(stale.pop()!)
  else if (stale.length) inEachHost(triggerStale, (host, inner) => host.batch(inner))
}

/** Tells hosts of the writes so far. */
export function notify(): void {
  if (stale.length && !shared.paused) enter(undefined, Mode.Isolated, notifyHosts)
}

export function onWrite(): void {
  shared.writes++
  if (shared.eager) notify()
}

/** Hosts hear before the watchers, so that their computeds are current there, and again after. */
export function flush(runWatchers?: () => void): void {
  if (shared.paused || unasked.size || isInsideUserCode()) flushApart(runWatchers)
  else if (!runWatchers) notifyHosts()
  else if (!stale.length) thenAlways(runWatchers, notify)
  else flushApart(runWatchers)
}

// A function of its own, since its closures would cost every write an allocation.
function flushApart(runWatchers?: () => void): void {
  if (shared.paused) return void shared.paused.push(() => flush(runWatchers))
  enter(undefined, Mode.Isolated, () =>
    thenAlways(
      () => thenAlways(notifyHosts, runWatchers),
      () => thenAlways(notifyHosts, refreshUnasked),
    ),
  )
}

function refreshUnasked(): void {
  for (const subscription of unasked) {
    unasked.delete(subscription)
    subscription.refresh()
  }
}

function thenAlways(first: () => void, second?: () => void): void {
  try {
    first()
  } finally {
    second?.()
  }
}
