// What the runtime needs from Solid 1.9. `v2.ts` has the same exports.

import {
  createMemo,
  createRenderEffect,
  getOwner,
  mergeProps,
  onCleanup,
  sharedConfig,
  untrack,
} from 'solid-js'
import { Dynamic, isServer } from 'solid-js/web'
import type { Props } from '../dom/element-props.ts'
import { selects } from '../dom/fields.ts'
import { isUnchanged } from './equality.ts'
import { merge, omit } from './props.ts'

export { createRoot as createDetachedRoot, getListener as getObserver, onMount } from 'solid-js'
export { inSolidV1 as spell } from '../dom/spellings.ts'
export { isServer }

export const isHydrating = (): boolean => !!sharedConfig.context

const MEMO = { equals: isUnchanged }

interface Memo {
  state: number
  owner: { owned: Memo[] }
  read?: () => unknown
}

const STALE = 1

/**
 * A view depends on memos that it owns. While Solid 1 checks whether the view has to run again, it
 * skips the memo that it started from, so a later one could see old and new values mixed. Each memo
 * therefore brings the earlier ones up to date before it runs again.
 */
export function memo<T>(compute: () => T): () => T {
  if (isServer) return createMemo(compute)
  let self: Memo | undefined
  const read = createMemo(
    () => {
      if (self) untrack(() => updateEarlier(self!))
      else self = getOwner() as unknown as Memo
      return compute()
    },
    undefined,
    MEMO,
  )
  if (self) self.read = read
  return read
}

function updateEarlier(memo: Memo): void {
  for (const earlier of memo.owner?.owned ?? []) {
    if (earlier === memo) return
    if (earlier.state === STALE) earlier.read?.()
  }
}

export function renderEffect<T>(read: () => T, apply: (value: T) => (() => void) | void): void {
  createRenderEffect(() => {
    const value = read()
    const cleanup = untrack(() => apply(value))
    if (cleanup) onCleanup(cleanup)
  })
}

export function createElement(tag: string, props: Props): unknown {
  const element: unknown = Dynamic(mergeProps(props, { component: tag }))
  return typeof element === 'function' ? untrack(element as () => unknown) : element
}

const OPTION = /<option((?:"[^"]*"|[^">])*)>(.*?)<\/option>/gs

const unescape = (html: string) =>
  html.replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&amp;', '&')

/** Solid 1's server writes `value` as an attribute, which a `<select>` and a `<textarea>` ignore. */
export function serveField(tag: string, props: Props, build: (props: Props) => unknown): unknown {
  const { value } = props
  if (tag === 'input' || value === undefined) return build(props)
  const rest = omit(props, ['value'])
  if (tag === 'textarea') return build(merge(() => rest, { children: () => `${value}` }))

  const select = build(rest) as { t: string }
  select.t = select.t.replace(OPTION, (option, attributes: string, label: string) => {
    const own = / value="([^"]*)"/.exec(attributes)?.[1] ?? label.replace(/<!--.*?-->/g, '').trim()
    return selects(value, unescape(own)) ? `<option selected${option.slice(7)}` : option
  })
  return select
}
