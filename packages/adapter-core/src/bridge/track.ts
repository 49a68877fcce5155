import { __current_collecting, type Behavior } from 'kairo'
import { shared } from '../host/shared.ts'
import { beforeRead } from './derive.ts'
import type { Derived } from './follower.ts'
import { subscriptionOf } from './subscription.ts'

/**
 * Subscribes the running computation of each host to `behavior`. Hosts are paused while a derived
 * value runs, so one that is reading then has started inside it, and has to be subscribed too.
 */
export function track(behavior: Behavior<unknown> & Derived, derived: boolean): void {
  const follower = derived && behavior.__follower
  if (follower && follower.isActive) beforeRead(follower)
  if (shared.isReading()) subscribeReaders(behavior, derived)
  else if (shared.recording?.reads && !__current_collecting()) shared.recording.reads.add(behavior)
}

function subscribeReaders(behavior: Behavior<unknown>, derived: boolean): void {
  const { hosts } = shared
  for (const host of hosts) {
    if (hosts.length === 1 || host.isReading()) subscriptionOf(behavior, derived, host).track()
  }
}

/** Whether reading a Behavior now would subscribe anything. */
export function isTracking(): boolean {
  return !!__current_collecting() || !!shared.recording?.reads || shared.isReading()
}
