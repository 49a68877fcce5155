// Hosts mount and unmount in orders of their own. Queueing the scopes of one update, and sorting
// them, gives every host the same order: start as they were made, stop in reverse.

import { reportFailures } from './failures.ts'
import type { TreeScope } from './tree-scope.ts'

const arriving: TreeScope[] = []
const leaving: TreeScope[] = []

const drain = (queue: TreeScope[]) => queue.splice(0).sort((a, b) => a.order - b.order)

/** Queues `scope` to start. Call `settle` after the update. */
export function arrive(scope: TreeScope): void {
  arriving.push(scope)
}

/** Queues `scope` to end, or to pause if its component is cached. Call `settle` after the update. */
export function leave(scope: TreeScope, cached?: boolean): void {
  scope.disposed ||= !cached
  leaving.push(scope)
}

/** Stops the scopes that have left, then starts those that have arrived. */
export function settle(): void {
  while (leaving.length + arriving.length) {
    for (const scope of drain(leaving).reverse()) {
      if (scope.disposed) scope.dispose()
      else scope.stop()
    }
    for (const scope of drain(arriving)) scope.start()
  }
  reportFailures()
}

/** Starts `scope` now, once those that have left are stopped. */
export function startNow(scope: TreeScope): void {
  arrive(scope)
  settle()
}
