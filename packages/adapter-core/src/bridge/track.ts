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
  // Every read comes here, so the usual case is kept small enough to be inlined.
  if (derived && behavior.__follower) beforeRead(behavior.__follower)
  if (shared.isReading()) subscribeReaders(behavior, derived)
  else if (shared.recording !== undefined) noteRead(behavior)
}

function subscribeReaders(behavior: Behavior<unknown>, derived: boolean): void {
  const { hosts } = shared
  if (hosts.length === 1) return subscriptionOf(behavior, derived, hosts[0]!).track()
  for (const host of hosts) if (host.isReading()) subscriptionOf(behavior, derived, host).track()
}

function noteRead(behavior: Behavior<unknown>): void {
  const { reads } = shared.recording!
  if (reads && !__current_collecting()) reads.add(behavior)
}

/** Whether reading a Behavior now would subscribe anything. */
export function isTracking(): boolean {
  return !!__current_collecting() || !!shared.recording?.reads || shared.isReading()
}
