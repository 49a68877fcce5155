// What the control flow needs from Solid 2. `v1-flow.ts` has the same exports.

import type { JSX } from '@solidjs/web'
import { Errored } from 'solid-js'

export { Dynamic } from '@solidjs/web'
export { flush } from 'solid-js'

export function catchErrors(
  children: () => JSX.Element,
  fallback: (error: unknown, reset: () => void) => JSX.Element,
): JSX.Element {
  return Errored({
    fallback: (error, reset) => fallback(error(), () => reset()),
    get children() {
      return children()
    },
  })
}
