// For stores that keep their state in a host that is followed (Vue), where they meet one that
// follows it (Solid). The followed host's own computations keep that host's rules.

import { detach, untrackHosts } from '../host/enter.ts'
import type { Host, Recording } from '../host/host.ts'
import type { KairoScope } from '../host/scope.ts'
import { inEachHost, shared } from '../host/shared.ts'
import { noteWrite } from './stores.ts'

const follows = (host: Host) => !!host.follow

/** Whether `test` holds for a following host, while no followed host is reading. */
function isInFollower(test: (host: Host) => unknown): boolean {
  const { hosts } = shared
  return (
    hosts.some((host) => follows(host) && test(host)) &&
    hosts.every((host) => follows(host) || !host.isReading())
  )
}

const isFollowerReading = () => shared.hosts.length > 1 && isInFollower((host) => host.isReading())

/** Runs a write, or what a write has woken. It subscribes no computation of a following host. */
export function runHostWrite<T>(fn: () => T): T {
  noteWrite()
  return isFollowerReading() ? untrackHosts(fn) : fn()
}

/** Runs a store's listener. It belongs to no owner of a following host that has woken it. */
export function runHostListener<T>(fn: () => T): T {
  return isInFollower((host) => host.owner()) ? detach(fn) : fn()
}

/** Runs an action. A following host's computation follows it only if it has not written. */
export function runHostAction<T>(scope: KairoScope, fn: () => T): T {
  if (!isFollowerReading()) return fn()
  return scope.call(() => {
    const recordings: Recording[] = []
    try {
      return inEachHost(fn, (host, inner) =>
        follows(host) ? inner() : host.record(inner, recordings),
      )
    } finally {
      // A host tells of a write only to those who have read the value.
      for (const recording of recordings) {
        recording.listen(noteWrite)
        recording.check()
        recording.replay()
      }
    }
  })
}

/** Runs `read`, and adds the following hosts' own state that it has read to `recordings`. */
export function recordFollowers<T>(read: () => T, recordings: Recording[]): T {
  if (shared.hosts.length < 2) return read()
  return inEachHost(read, (host, inner) =>
    follows(host) ? host.record(inner, recordings) : inner(),
  )
}
