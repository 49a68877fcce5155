// What the control flow needs from Solid 2. `v1-flow.ts` has the same exports.

import { isServer, type JSX } from '@solidjs/web'
import { createMemo, createSignal, Errored, isHydrating, untrack } from 'solid-js'

export { Dynamic } from '@solidjs/web'
export { flush } from 'solid-js'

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
