// What the control flow needs from Solid 2. `v1-flow.ts` has the same exports.

import { isServer, type JSX } from '@solidjs/web'
import { createMemo, createSignal, Errored, isHydrating, mapArray, untrack } from 'solid-js'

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
