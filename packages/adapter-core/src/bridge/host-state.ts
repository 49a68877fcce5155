// For stores that keep their state in one host's own reactivity, and are read everywhere.

import { capture, unbox } from '../graph/outcome.ts'
import type { ExternalSource, Host, Recording } from '../host/host.ts'
import { shared } from '../host/shared.ts'
import { batchWatchers } from './stores.ts'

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
        if (!earlier.follow) added.follow?.(sourceOf(earlier))
        if (!added.follow) earlier.follow?.(sourceOf(added))
      }
  }
  shared.linkHosts()
}

function sourceOf(host: Host): ExternalSource {
  return {
    untrack: host.untrack,
    factory(compute, trigger) {
      const recordings: Recording[] = []
      const dispose = () => {
        while (recordings.length) recordings.pop()!.stop()
      }
      const onChange = () => {
        dispose()
        trigger()
      }
      return {
        dispose,
        track(previous) {
          dispose()
          try {
            return host.record(() => compute(previous), recordings)
          } finally {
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
    host.batch(() => void (outcome = capture(fn)))
    return unbox(outcome)
  }
}
