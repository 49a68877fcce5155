// What lets a function that returns JSX run again only when it would return other JSX.

import { memo } from '#solid'
import { For } from '@kairo/solid'
import { createComponent, getOwner, untrack } from 'solid-js'
import { block, show } from './blocks.ts'
import { isBlock } from './equality.ts'
import { stable } from './stable.ts'

type Read<T = unknown> = () => T

/** A constant at the top of such a function. Where nothing could follow it, it is computed once. */
export function derive<T>(compute: Read<T>): Read<T> {
  if (getOwner()) return memo(compute)
  const value = compute()
  return () => value
}

/** A condition, which wakes the caller only when it flips. */
export const test = (condition: Read): boolean => stable(() => !!condition())

/** A member of something that changes. While it is the same JSX or template, the caller does not wake. */
export function member(read: Read): unknown {
  const value = untrack(read)
  return isBlock(value) || (typeof value === 'function' && 'live' in value) ? stable(read) : read()
}

/** Shows a prop. JSX may come with a condition, so it is built in a memo, which ends it in time. */
export const showProp = (read: Read): unknown =>
  isBlock(untrack(read)) ? stable(() => show(read())) : show(read())

export type Template = ((...args: unknown[]) => unknown) & {
  live?(...args: Read[]): unknown
  /** Whether it returns JSX whatever its arguments. */
  isMarkup?: boolean | undefined
}

/** A function that returns JSX, from a body that takes an accessor for each argument. */
export function template(live: (...args: Read[]) => unknown, isMarkup?: boolean): Template {
  const render: Template = (...args) =>
    live(...Array.from({ length: live.length }, (_, index) => () => args[index]))
  render.live = live
  render.isMarkup = isMarkup
  return Object.defineProperty(render, 'length', { value: live.length })
}

/** Calls `fn` among the children. A template follows its arguments, and keeps its elements. */
export function call(fn: Template, args: Read<unknown[]>, self?: Read): unknown {
  if (!fn.live) return show(fn.apply(self?.(), args()))
  const all = derive(args)
  return fn.live(...Array.from({ length: fn.length }, (_, index) => derive(() => all()[index])))
}

/** Calls `fn` as a component's child, which has to be the result itself unless that is sure to be JSX. */
export const pass = (fn: Template, args: Read<unknown[]>, self?: Read): unknown =>
  fn.isMarkup ? block(() => call(fn, args)) : fn.apply(self?.(), args())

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
  const live =
    row.live ??
    ((item, index) => show(row(item(), index(), row.length > 2 ? items() : untrack(items))))
  // <For> calls `live` alone, and keeps an index only for a function that declares one.
  const children =
    row.length > 1 || !row.live ? (_item: unknown, _index: unknown) => {} : (_item: unknown) => {}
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
