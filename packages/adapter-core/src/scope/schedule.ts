// Hosts mount and unmount in orders of their own. Queueing the scopes of one update, and sorting
// them, gives every host the same order: start as they were made, stop in reverse.

import { reportFailures } from './failures.ts'

interface Scheduled {
  readonly order: number
  disposed: boolean
  start(): void
  stop(): void
  dispose(): void
}

const starting: Scheduled[] = []
const stopping: Scheduled[] = []

const drain = (queue: Scheduled[]) => queue.splice(0).sort((a, b) => a.order - b.order)

export function queueStart(scope: Scheduled): void {
  starting.push(scope)
}

/** Queues `scope` to end, or only to stop if its component is cached. */
export function queueStop(scope: Scheduled, cached?: boolean): void {
  scope.disposed ||= !cached
  stopping.push(scope)
}

/** Stops the scopes that are queued to stop, then starts those that are queued to start. */
export function flushScopes(): void {
  while (stopping.length + starting.length) {
    for (const scope of drain(stopping).reverse()) {
      if (scope.disposed) scope.dispose()
      else scope.stop()
    }
    for (const scope of drain(starting)) scope.start()
  }
  reportFailures()
}
