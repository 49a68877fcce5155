import { type Behavior, computed, mutable } from 'kairo'
import { followAlways } from '../bridge/derive.ts'
import { fail, failOutsideComponent } from '../errors.ts'
import { getOwningScope } from '../host/current.ts'
import { untrackHosts } from '../host/enter.ts'
import type { Host, Recording } from '../host/host.ts'
import type { Adapter } from './create-adapter.ts'

/** A Behavior that starts as the result of `read`, and its setter, unless it follows by itself. */
export function createHostBehavior<T>(
  host: Host,
  read: () => T,
): [Behavior<T>, ((value: T) => void)?] {
  try {
    const [behavior, set] = mutable(host.isPending ? peek(host, read) : host.untrack(read))
    return [behavior, (value) => set(() => value)]
  } catch (error) {
    if (!host.isPending?.(error)) throw error
  }
  // Whoever reads this one waits, or fails, as if it had called `read` itself.
  const behavior = computed(read)
  followAlways(behavior)
  return [behavior]
}

/** Even untracked, a read that has to wait would make the running computation wait, and run again. */
function peek<T>(host: Host, read: () => T): T {
  const recordings: Recording[] = []
  try {
    return untrackHosts(() => host.record(read, recordings))
  } finally {
    recordings[0]?.stop()
  }
}

/** A getter of the framework's state as a Behavior, which follows it while the owner lives. */
export function behaviorOf<T>({ host }: Adapter, read: () => T): Behavior<T> {
  if (typeof read !== 'function') {
    fail(
      'toBehavior() got a plain value, which cannot change. Pass a getter: toBehavior(() => value).',
    )
  }
  if (!host.owner() && !getOwningScope()) failOutsideComponent('toBehavior')
  const [behavior, set] = createHostBehavior(host, read)
  if (set) host.watch(read, set, true)
  return behavior
}
