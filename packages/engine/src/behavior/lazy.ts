import type { Cleanable, TeardownLogic } from '../cleanup.ts'
import { refresh, refreshDetached, track } from '../graph/evaluate.ts'
import { type Derived, Flag, isDerived, type Source } from '../graph/node.ts'
import { parkLater } from '../graph/parking.ts'
import { ComputationalBehavior } from './behavior.ts'

/** A cache that only `execute` refills. It tells its watchers when its inputs have changed. */
export interface Lazy<T> {
  /** Runs `derive` if it has never run or its inputs have changed. Returns the cached result. */
  execute(derive: (previous: T) => T): T
  /** Calls `callback` with the cached result each time an input changes. */
  watch(callback: (value: T) => Cleanable): TeardownLogic
}

export function lazy<T>(initial?: T): Lazy<T> {
  let cached = initial as T
  let outdated = true
  let job: (() => void) | undefined

  const changes: ComputationalBehavior<number> = new ComputationalBehavior((count) => {
    if (job) {
      job()
      return count
    }
    outdated = true
    keepInputs(changes)
    return count + 1
  }, 0)

  return {
    execute(derive) {
      refreshDetached(changes)
      parkLater(changes)
      if (!outdated) return cached
      let failure: [unknown] | undefined
      job = () => {
        try {
          failure = undefined
          cached = derive(cached)
          outdated = false
        } catch (error) {
          failure = [error]
        }
      }
      changes.flags |= Flag.Dirty
      try {
        refreshDetached(changes)
      } finally {
        job = undefined
      }
      if (failure) throw failure[0]
      return cached
    },
    watch: (callback) => changes.watch(() => callback(cached)),
  }
}

function keepInputs(node: Derived): void {
  for (let link = node.deps; link; link = link.nextDep) {
    if (isDerived(link.dep)) refresh(link.dep)
    track(link.dep as Source)
  }
}
