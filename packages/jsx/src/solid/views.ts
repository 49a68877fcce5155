// What lets a function that returns JSX run again only when it would return other JSX.

import { For, memo } from '#solid'
import { createComponent, getOwner } from 'solid-js'
import { show } from './blocks.ts'

type Read<T = unknown> = () => T

/** A constant at the top of such a function. Where nothing could follow it, it is computed once. */
export function derive<T>(compute: Read<T>): Read<T> {
  if (getOwner()) return memo(compute)
  const value = compute()
  return () => value
}

/** The value of `read`, which wakes the caller only when it is another. */
export const stable = <T>(read: Read<T>): T => derive(read)()

/** A condition, which wakes the caller only when it flips. */
export const test = (condition: Read): boolean => stable(() => !!condition())

type Template = ((...args: unknown[]) => unknown) & { live?(...args: Read[]): unknown }

/** A function that returns JSX, from a body that takes an accessor for each argument. */
export function template(live: (...args: Read[]) => unknown): Template {
  const render: Template = (...args) =>
    live(...Array.from({ length: live.length }, (_, index) => () => args[index]))
  render.live = live
  return Object.defineProperty(render, 'length', { value: live.length })
}

/** Calls `fn` among the children. A template follows its arguments, and keeps its elements. */
export function call(fn: Template, args: Read<unknown[]>, self?: unknown): unknown {
  if (!fn.live) return show(fn.apply(self, args()))
  const all = derive(args)
  return fn.live(...Array.from({ length: fn.length }, (_, index) => derive(() => all()[index])))
}

/** `list.map(row)` among the children. With no `key`, a row belongs to its position. */
export function map(
  list: Read<any>,
  row: Template,
  key: (item: any, index: number) => unknown = () => undefined,
  isStatic?: boolean,
): unknown {
  const items = derive(list)
  // Anything else has a `map` of its own, which may mean something else.
  if (!test(() => Array.isArray(items()))) return show(items().map(row))
  const live = row.live ?? ((...args) => show(row(...args.slice(0, row.length || 1).map(read))))
  // <For> calls `live` alone, and keeps an index only for a function that declares one.
  const children = row.length > 1 ? (_item: unknown, _index: unknown) => {} : (_item: unknown) => {}
  return createComponent(For as (props: object) => never, {
    get each() {
      return items()
    },
    by: key,
    $static: isStatic,
    children: Object.assign(children, {
      live: (item: Read, index: Read<Read>) => live(item, index(), items),
    }),
  })
}

const read = (accessor: Read) => accessor()
