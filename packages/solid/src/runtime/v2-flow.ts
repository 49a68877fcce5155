// What the control flow needs from Solid 2. `v1-flow.ts` has the same exports.

import { isServer, type JSX } from '@solidjs/web'
import {
  createMemo,
  createSignal,
  Errored,
  isHydrating,
  mapArray,
  onCleanup,
  type Owner,
  runWithOwner,
  untrack,
} from 'solid-js'
import { conditionsAbove, hasCleanup } from './v2-fields.ts'

export { Dynamic } from '@solidjs/web'
export { flush, getObserver } from 'solid-js'

/** Not Solid's `For`, which before 2.0.5 built its rows late, after their siblings. */
export const list = <T>(
  each: () => readonly T[] | null | undefined | false,
  row: (item: T, index: () => number) => JSX.Element,
  fallback: () => JSX.Element,
): JSX.Element => mapArray(each, row, { fallback }) as unknown as JSX.Element

/** Solid 2's boundary tries again by itself when a source changes. This one waits for `reset`. */
export function catchErrors(
  children: () => JSX.Element,
  fallback: (error: unknown, reset: () => void) => JSX.Element,
): JSX.Element {
  const [failure, setFailure] = createSignal<{ error: unknown } | undefined>(undefined, {
    ownedWrite: true,
  })
  const boundary = () =>
    Errored({
      fallback(error, reset) {
        // The server's fallback has to be hydrated where it stands.
        if (isServer || isHydrating()) return fallback(error(), () => reset())
        setFailure({ error: error() })
      },
      get children() {
        return children()
      },
    })
  return createMemo(() => {
    const failed = failure()
    return failed ? fallback(failed.error, () => setFailure(undefined)) : untrack(boundary)
  }) as unknown as JSX.Element
}

const shared = /* @__PURE__ */ new WeakMap<
  () => unknown,
  { read: () => unknown; end: () => void }
>()

/**
 * Evaluates a prop that is read under a condition, which has to own what that builds. The readers
 * in one run of the condition get the same result.
 */
export function shareInCondition<T>(evaluate: () => T, reader: Owner, render: Owner): T {
  const conditions = conditionsAbove(reader, render)
  const last = shared.get(evaluate)
  if (last && conditions.some((owner) => hasCleanup(owner, last.end))) return last.read() as T
  // A reader that has read something else may be the condition, and re-run for that.
  if (!conditions[0] || conditions[0] === reader) return evaluate()

  const end = () => {}
  // By way of no owner, or the development build warns that this one is above the running code.
  const read = runWithOwner(null, () =>
    runWithOwner(conditions[0]!, () => (onCleanup(end), mirror(evaluate))),
  )
  shared.set(evaluate, { read, end })
  return read()
}

/** A memo that passes on every change and any value, as the getter of a prop does. */
export const mirror = <T>(read: () => T): (() => T) =>
  createMemo(read, { equals: false, sync: true })
