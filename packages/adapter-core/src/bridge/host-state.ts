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
 * Given a computation's result and what it has read, may give more for it to read. In development
 * it is shown untracked reads too, so that it can warn of them.
 */
export type AfterRun = (result: unknown, recording: Recording) => (() => void) | undefined

/**
 * From now on, every `computed` follows the hosts' own state on each run, and the hosts that can
 * follow the state of those that cannot: Solid follows Vue. That holds for hosts loaded later too.
 */
export function shareHostState(afterRun?: AfterRun): void {
  if (shared.linkHosts) return
  let linked = 0
  shared.linkHosts = () => {
    const { hosts } = shared
    for (const added of hosts.slice(linked))
      for (const earlier of hosts.slice(0, linked++)) {
        if (!earlier.follow) added.follow?.(sourceOf(earlier, added, afterRun))
        if (!added.follow) earlier.follow?.(sourceOf(added, earlier, afterRun))
      }
  }
  shared.linkHosts()
}

/** How many batches of the following hosts are open. */
let batching = 0

/** The state of `host`, as `follower` is to follow it. */
function sourceOf(host: Host, follower: Host, afterRun?: AfterRun): ExternalSource {
  const readers = new WeakMap<object, () => boolean>()
  let skip = false
  let gathered: (() => void)[] | undefined
  const triggerGathered = () => {
    const triggers = gathered!.splice(0)
    follower.batch(() => triggers.forEach((trigger) => trigger()))
  }
  return {
    gatherTriggers: () => void (gathered = []),
    untrack:
      process.env.NODE_ENV !== 'production' && afterRun
        ? (read) => inspectReads(host, read, afterRun)
        : host.untrack,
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
          let result
          try {
            const run = () => ((hasRead = host.probe?.()), compute(previous))
            return (result = host.record(run, recordings))
          } finally {
            hasRead = undefined
            const readMore = recordings[0] && afterRun?.(result, recordings[0])
            if (readMore) host.record(readMore, recordings)
            for (const recording of recordings) recording.listen(onChange)
          }
        },
      }
    },
  }
}

function inspectReads<T>(host: Host, read: () => T, afterRun: AfterRun): T {
  const recordings: Recording[] = []
  try {
    return host.record(read, recordings)
  } finally {
    for (const recording of recordings) {
      afterRun(undefined, recording)
      recording.stop()
    }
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
