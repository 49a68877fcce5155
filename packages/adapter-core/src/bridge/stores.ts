// What a store needs of the bridge: getters, actions, and writes of several steps.

import { type Behavior, ComputationalBehavior } from 'kairo'
import { graph, storeGraph } from '../graph/index.ts'
import type { KairoScope } from '../host/scope.ts'
import { shared } from '../host/shared.ts'
import { followAlways } from './derive.ts'
import { installBridge } from './install.ts'

/**
 * Makes a derived Behavior a getter: lazy, current at every moment, and following the host state
 * that it reads. It runs in the first `scope` that it is given.
 */
export function asGetter<T>(behavior: Behavior<T>, scope?: KairoScope): Behavior<T> {
  installBridge()
  if (behavior instanceof ComputationalBehavior) followAlways(behavior, scope)
  storeGraph.keepCurrent(behavior)
  return behavior
}

/** Makes the writes of `fn` one write, for watchers and hosts alike. Getters stay current inside. */
export function batch<T>(fn: () => T): T {
  return transact(false, fn)
}

/** Runs an action: one transaction for kairo's watchers, while hosts hear of each write at once. */
export function runAction<T>(scope: KairoScope, fn: () => T): T {
  return scope.call(() => batchWatchers(fn))
}

export function batchWatchers<T>(fn: () => T): T {
  // Inside a transaction of the user's, hosts must not see half of that.
  return transact(shared.eager || !graph.inTransaction(), fn)
}

/**
 * Keeps hosts, and the engine's watchers, from hearing of writes until the result is called. It is
 * `batch` for work that a framework begins and ends, and so cannot be passed as a function.
 */
export function pauseUpdates(): () => void {
  if (shared.paused) return () => {}
  const flushes: (() => void)[] = (shared.paused = [])
  return () => {
    if (shared.paused !== flushes) return
    shared.paused = undefined
    for (const flush of flushes) flush()
    shared.notify()
  }
}

/** Counts as a write for the running action, which then subscribes its caller to nothing. */
export function noteWrite(): void {
  shared.writes++
}

function transact<T>(eager: boolean, fn: () => T): T {
  installBridge()
  const outer = shared.eager
  return storeGraph.transaction(() => {
    shared.eager = eager
    try {
      if (eager) shared.notify()
      return fn()
    } finally {
      shared.eager = outer
      if (outer) shared.notify()
    }
  })
}
