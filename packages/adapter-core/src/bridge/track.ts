import { __current_collecting, type Behavior } from 'kairo'
import { isHostReading, shared } from '../host/shared.ts'
import { isPeek, subscribe, type Subscription } from './subscription.ts'

/**
 * Subscribes the running computation of each host to `behavior`. Hosts are paused while a derived
 * value runs, so one that is reading then has started inside it, and has to be subscribed too.
 */
export function track(behavior: Behavior<unknown>, derived: boolean): void {
  if (derived && isPeek(behavior)) return
  const subscriptions = behavior as unknown as Record<symbol, Subscription | undefined>
  let tracked = false
  for (const { host, key } of shared.hosts) {
    if (!host.isReading()) continue
    ;(subscriptions[key] ??= subscribe(host, behavior, derived)).track()
    tracked = true
  }
  if (!tracked) shared.recording?.reads?.add(behavior)
}

/** Whether reading a Behavior now would subscribe anything. */
export function isTracking(): boolean {
  return !!__current_collecting() || !!shared.recording?.reads || isHostReading()
}
