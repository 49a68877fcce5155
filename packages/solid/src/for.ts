import type { Children } from '#runtime'
import { For as SolidFor } from 'solid-js'
import { view } from './view.ts'

export interface ForProps<T> {
  each: readonly T[] | null | undefined | false
  fallback?: Children
  children: (item: T, index: () => number) => Children
}

/** Renders a list, keyed by the identity of its items. Duplicates are allowed. */
export function For<T>(props: ForProps<T>): Children {
  const render = props.children
  // Unlike Solid's own, a read at the top of a row is tracked, as it is in Vue.
  const row = (item: T, index?: () => number) => view(() => render(item, index!))
  return SolidFor({
    get each() {
      return props.each
    },
    get fallback() {
      return props.fallback
    },
    // Solid keeps an index only for a function that declares one.
    children: render.length === 1 ? (item: T) => row(item) : row,
  }) as Children
}
