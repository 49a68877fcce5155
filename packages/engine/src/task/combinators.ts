import { type Action, cleanUp, forEachSafely } from '../cleanup.ts'
import { type Subscribable, Symbol_observable } from '../observable.ts'
import { executeRunnable, type Runnable } from './runnable.ts'

type Resolved<T> =
  T extends PromiseLike<infer Value>
    ? Value
    : T extends Runnable<infer Value>
      ? Value
      : T extends Subscribable<infer Value>
        ? Value
        : T

type Settlement<T> = { success: true; value: T } | { success: false; value: any }

/** Waits for a runnable, a promise or the last value of an observable. A primitive is its own result. */
export function resolve<T>(source: T): Runnable<Resolved<T>>
export function* resolve(source: any): Runnable<unknown> {
  if (typeof source !== 'object' || source === null) return source
  if (Symbol.iterator in source) return yield* source
  if ('then' in source) return yield source
  if (!(Symbol_observable in source)) {
    throw new TypeError(
      '[kairo] resolve() got a plain object. Pass a task, a promise or an observable.',
    )
  }
  return yield (succeed, fail) => {
    let last: unknown
    const observable: Subscribable<unknown> = source[Symbol_observable]()
    return observable.subscribe(
      (value) => void (last = value),
      fail,
      () => succeed(last),
    )
  }
}

/**
 * Runs `sources` side by side. The first settlement that `decides` ends the wait and cancels the
 * rest. If none does, the result is `conclude` of them all.
 */
function* gather(
  sources: Iterable<unknown>,
  decides: (settlement: Settlement<unknown>) => boolean,
  conclude?: (settlements: Settlement<any>[]) => unknown,
): Runnable<any> {
  const settlements: Settlement<unknown>[] = []
  const cancels: (() => void)[] = []
  let open = true
  let unsettled = 1
  const close = () => {
    open = false
    forEachSafely(cancels, cleanUp)
  }

  const decision: Settlement<unknown> | undefined = yield (finish: Action<unknown>) => {
    const count = () => {
      if (--unsettled === 0 && conclude) finish(undefined)
    }
    for (const source of sources) {
      const index = cancels.length
      const settle = (success: boolean) => (value: unknown) => {
        if (!open) return
        const settlement = (settlements[index] = { success, value })
        if (!decides(settlement)) return count()
        try {
          close()
        } finally {
          finish(settlement)
        }
      }
      // A task is already running, so it is cancelled even if the wait was over before its turn.
      if (!open) {
        if (source instanceof Promise) cleanUp(source)
        continue
      }
      unsettled++
      cancels.push(executeRunnable(resolve(source), settle(true), settle(false)))
    }
    count()
    return close
  }

  if (!decision) return conclude!(settlements)
  if (decision.success) return decision.value
  throw decision.value
}

const values = (settlements: Settlement<unknown>[]) => settlements.map(({ value }) => value)

/** All results, in order. The first failure cancels the rest. */
export function all<const T extends readonly unknown[]>(
  sources: T,
): Runnable<{ -readonly [K in keyof T]: Resolved<T[K]> }>
export function all<T>(sources: Iterable<T>): Runnable<Resolved<T>[]>
export function all(sources: Iterable<unknown>): Runnable<unknown> {
  return gather(sources, ({ success }) => !success, values)
}

/** Every outcome, in order. */
export function allSettled<T>(sources: Iterable<T>): Runnable<Settlement<Resolved<T>>[]> {
  return gather(
    sources,
    () => false,
    (settlements) => settlements,
  )
}

/** The first success, which cancels the rest. Fails with an `AggregateError` if all fail. */
export function any<T>(sources: Iterable<T>): Runnable<Resolved<T>> {
  return gather(
    sources,
    ({ success }) => success,
    (settlements) => {
      throw new AggregateError(values(settlements), 'Every task failed.')
    },
  )
}

/** The first outcome, which cancels the rest. */
export function race<T>(sources: Iterable<T>): Runnable<Resolved<T>> {
  return gather(sources, () => true)
}
