import type { Action, TeardownLogic } from '../cleanup.ts'
import { action } from '../graph/write.ts'

/**
 * Decides when a callback gets its payloads.
 *
 * @example
 * keys.listen(debounce<string>(200)(search))
 */
export type Scheduler<T> = (next: Action<T>) => (payload: T) => TeardownLogic | void

/** Delivers each payload in a microtask. */
export const asap: Scheduler<any> = (next) => (payload) => queueMicrotask(() => next(payload))

/** Delivers each payload in a task of its own. */
export const async: Scheduler<any> = (next) => (payload) => void setTimeout(() => next(payload))

/** `asap`, with each delivery in a transaction. */
export const asapInTransaction: Scheduler<any> = (next) => asap(action(next))

/** `async`, with each delivery in a transaction. */
export const asyncInTransaction: Scheduler<any> = (next) => async(action(next))

/** Delivers the latest payload before the next paint. */
export const animation: Scheduler<any> = (next) => {
  let frame: number | undefined
  return (payload) => {
    if (frame !== undefined) cancelAnimationFrame(frame)
    frame = requestAnimationFrame(() => next(payload))
  }
}

/** Delivers the latest payload once none has come for `ms`. */
export function debounce<T>(ms: number): Scheduler<T> {
  return (next) => {
    let timer: ReturnType<typeof setTimeout> | undefined
    return (payload) => {
      clearTimeout(timer)
      timer = setTimeout(() => next(payload), ms)
    }
  }
}

/** Delivers at most one payload every `ms`: the first at once, then the latest of each interval. */
export function throttle<T>(ms: number): Scheduler<T> {
  return (next) => {
    let resting = false
    let waiting: [T] | undefined
    const deliver = (payload: T) => {
      if (resting) return void (waiting = [payload])
      resting = true
      waiting = undefined
      setTimeout(() => {
        resting = false
        if (waiting) deliver(waiting[0])
      }, ms)
      next(payload)
    }
    return deliver
  }
}
