import type { Children } from '#runtime'
import { createMemo } from 'solid-js'

export interface ShowProps<T> {
  when: T
  fallback?: Children
  children?: Children | ((value: () => NonNullable<T>) => Children)
}

/** Renders its children while `when` is truthy, and `fallback` otherwise. */
export function Show<T>(props: ShowProps<T>): Children {
  const shown = createMemo(() => !!props.when)
  return createMemo(() => {
    if (!shown()) return props.fallback
    const { children } = props
    // Unlike Solid's own, a function child is tracked, as it is in Vue.
    return typeof children === 'function' && children.length
      ? children(() => props.when!)
      : children
  }) as unknown as Children
}
