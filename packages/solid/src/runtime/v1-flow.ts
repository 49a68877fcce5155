// What the control flow needs from Solid 1.9. `v2-flow.ts` has the same exports.

import { createComponent, createMemo, ErrorBoundary, For, type JSX, type Owner } from 'solid-js'

export { getListener as getObserver } from 'solid-js'
export { Dynamic } from 'solid-js/web'

/** Solid 1 renders on each write, so nothing is ever waiting. */
export function flush(): void {}

export const list = <T>(
  each: () => readonly T[] | null | undefined | false,
  row: (item: T, index: () => number) => JSX.Element,
  fallback: () => JSX.Element,
): JSX.Element =>
  For({
    get each() {
      return each()
    },
    get fallback() {
      return fallback()
    },
    children: row,
  })

export function catchErrors(
  children: () => JSX.Element,
  fallback: (error: unknown, reset: () => void) => JSX.Element,
): JSX.Element {
  return createComponent(ErrorBoundary, {
    fallback,
    get children() {
      return children()
    },
  })
}

/** Solid 1 keeps a prop wherever it is read, so this is never reached. */
export const shareInCondition = <T>(evaluate: () => T, _reader: Owner, _render: Owner): T =>
  evaluate()

/** A memo that passes on every change and any value, as the getter of a prop does. */
export const mirror = <T>(read: () => T): (() => T) =>
  createMemo(read, undefined, { equals: false })
