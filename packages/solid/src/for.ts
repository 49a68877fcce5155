import { getObserver, list } from '#flow'
import { type Children, untrack } from '#runtime'
import { indexByKey, type KeyBy, saveFocus } from '@kairo/adapter-core'
import { type Accessor, createMemo } from 'solid-js'
import { afterRender } from './after-render.ts'
import { view } from './view.ts'

export interface ForProps<T> {
  each: readonly T[] | null | undefined | false
  /** Keeps a row for as long as an item has this field's value, or this function's result. */
  by?: KeyBy<T> | undefined
  fallback?: Children
  children: (item: T, index: () => number) => Children
}

type Index = Accessor<number>

/** What the compiler of portable files adds. */
interface Compiled<T> {
  /** The row reads nothing at its top, and so needs no memo. */
  $static?: boolean
  children: {
    /** The row, with an accessor for each argument. */
    live?(item: Accessor<T>, index: Accessor<Index>): Children
  }
}

/** Renders a list, keyed by the identity of its items or by `by`. Duplicates are allowed. */
export function For<T>(props: ForProps<T>): Children {
  const {
    children: render,
    by,
    $static,
  } = untrack(() => {
    const { children, by, $static } = props as ForProps<T> & Compiled<T>
    return { children, by, $static }
  })
  // A row that is static belongs to a function written in place, which never changes.
  const current = () => ($static ? render : (props.children as typeof render))
  let each: () => readonly any[] | null | undefined | false = () => props.each
  let build: (id: any, index: Index) => Children = $static
    ? render
    : (item, index) => current()(item, index)

  if (by) {
    const items = createMemo(() => indexByKey(props.each || [], by))
    each = () => [...items().keys()]
    build = (key, index) => {
      // A row that is on its way out keeps its last item.
      const item = createMemo<T>((last) => (items().has(key) ? items().get(key) : last) as T)
      const row = current()
      return row.live ? row.live(item, () => index) : row(follow(item), index)
    }
  }

  // Unlike Solid's own, a read at the top of a row is tracked, as it is in Vue.
  const row = $static ? build : (id: unknown, index: Index) => view(() => build(id, index))
  let hasRows = false
  return list(
    () => {
      const restoreFocus = hasRows && saveFocus()
      if (restoreFocus) void afterRender(restoreFocus)
      hasRows = true
      return each()
    },
    // Solid keeps an index only for a function that declares one.
    render.length === 1 ? (id) => row(id, undefined!) : (id, index) => row(id, index),
    () => props.fallback,
  )
}

/** An object that reads from whichever item is current, so that a row outlives a refetch. */
function follow<T>(item: Accessor<T>): T {
  if (Object(untrack(item)) !== untrack(item)) return item()
  // A setup may read it on purpose, which the development build would warn of.
  const current = () => (getObserver() ? item() : untrack(item)) as object
  return new Proxy(
    {},
    {
      get(_, key) {
        const value = Reflect.get(current(), key)
        const isMethod = typeof value === 'function' && !Object.hasOwn(current(), key)
        return isMethod && key !== 'constructor' ? value.bind(current()) : value
      },
      set: (_, key, value) => Reflect.set(current(), key, value),
      has: (_, key) => key in current(),
      ownKeys: () => Reflect.ownKeys(current()),
      getPrototypeOf: () => Reflect.getPrototypeOf(current()),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(current(), key)
        return descriptor && { ...descriptor, configurable: true }
      },
    },
  ) as T
}
