// For stores that hold state of a host's own, and are read everywhere.

import { __current_collecting } from 'kairo'
import { capture, unbox } from '../graph/outcome.ts'
import type { ExternalSource, Host, Recording } from '../host/host.ts'
import { inEachHost, shared } from '../host/shared.ts'
import { batchWatchers } from './stores.ts'

/** Runs `read`, and calls `onChange` once, when any state of a host's that it has read changes. */
export function readHostState<T>(read: () => T, onChange: () => void): T {
  const recordings: Recording[] = []
  const result = inEachHost(read, (host, inner) => host.record(inner, recordings))
  const changed = () => {
    // A derived value may not write, and a host may update while one is reading from it.
    if (__current_collecting()) return queueMicrotask(changed)
    if (!recordings.length) return
    for (const recording of recordings.splice(0)) recording.stop()
    onChange()
  }
  for (const recording of recordings) recording.listen(changed)
  return result
}

/**
 * From now on, every `computed` follows the hosts' own state on each run, and the hosts that can
 * follow the state of those that cannot: Solid follows Vue. That holds for hosts loaded later too.
 */
export function shareHostState(): void {
  if (shared.linkHosts) return
  let linked = 0
  shared.linkHosts = () => {
    const { hosts } = shared
    for (const added of hosts.slice(linked))
      for (const earlier of hosts.slice(0, linked++)) {
        if (!earlier.follow) added.follow?.(sourceOf(earlier, added))
        if (!added.follow) earlier.follow?.(sourceOf(added, earlier))
      }
  }
  shared.linkHosts()
}

/** How many batches of the following hosts are open. */
let batching = 0

/** The state of `host`, as `follower` is to follow it. */
function sourceOf(host: Host, follower: Host): ExternalSource {
  const readers = new WeakMap<object, () => boolean>()
  let skip = false
  let gathered: (() => void)[] | undefined
  const triggerGathered = () => {
    const triggers = gathered!.splice(0)
    follower.batch(() => triggers.forEach((trigger) => trigger()))
  }
  return {
    gatherTriggers: () => void (gathered = []),
    untrack: host.untrack,
    skipNext: () => void (skip = true),
    isReadBy: (computation) => readers.get(computation)?.(),
    factory(compute, trigger) {
      const skipped = skip
      skip = false
      if (skipped) return { track: compute, dispose() {} }

      const recordings: Recording[] = []
      /** Set while the computation runs. */
      let hasRead: (() => boolean) | undefined
      const isReader = () => hasRead?.() ?? recordings.length > 0
      const dispose = () => {
        while (recordings.length) recordings.pop()!.stop()
      }
      const onChange = () => {
        dispose()
        if (!gathered) return trigger()
        const isFirst = gathered.push(trigger) === 1
        if (batching) triggerGathered()
        else if (isFirst) queueMicrotask(triggerGathered)
      }
      return {
        dispose,
        track(previous) {
          dispose()
          const computation = follower.owner()
          if (computation) readers.set(computation, isReader)
          try {
            return host.record(() => ((hasRead = host.probe?.()), compute(previous)), recordings)
          } finally {
            hasRead = undefined
            for (const recording of recordings) recording.listen(onChange)
          }
        },
      }
    },
  }
}

/** Makes the writes of `fn` one write for kairo's watchers, and for the hosts that follow another. */
export function batchHostWrites<T>(fn: () => T): T {
  let run = () => batchWatchers(fn)
  for (const host of shared.hosts) if (host.follow) run = inBatchOf(host, run)
  return run()
}

/** An error is carried out by hand, since a host would hand it to a boundary. */
function inBatchOf<T>(host: Host, fn: () => T): () => T {
  return () => {
    let outcome!: ReturnType<typeof capture<T>>
    host.batch(() => {
      batching++
      outcome = capture(fn)
      batching--
    })
    return unbox(outcome)
  }
}
