// Solid 2 has no public way to look at an owner, and production builds mangle its fields. So three
// of them are found by trial. Were one not found, children would be rebuilt as in plain Solid, and
// views would keep a memo they could do without; nothing would go stale.

import { isServer } from '@solidjs/web'
import { createMemo, createRoot, createSignal, getOwner, type Owner, runWithOwner } from 'solid-js'

type Fields = Record<string, any>

const names: { parent?: string; context?: string; sources?: string } = {}

runWithOwner(null, () =>
  createRoot((dispose) => {
    const parent = getOwner()
    const [read] = createSignal(0)
    createMemo(() => {
      const memo = getOwner() as Fields
      const before = { ...memo }
      const find = (test: (value: any, name: string) => boolean) =>
        Object.keys(before).find((name) => test(memo[name], name))
      read()
      names.parent = find((value) => value === parent)
      names.sources = find((value, name) => before[name] === null && !!value)
      names.context = find(
        (value, name) => value?.constructor === Object && value === (parent as Fields)[name],
      )
    })()
    dispose()
  }),
)

/** All that an owner inherits: contexts and boundaries. */
export const contextOf = (owner: Owner): unknown =>
  names.context ? (owner as Fields)[names.context] : owner

/** Whether a computation has read anything that can make it run again. */
export const hasSources = (owner: Owner): boolean =>
  !isServer && (!names.sources || !!(owner as Fields)[names.sources])

/**
 * Whether something between `render` and `reader` can decide to drop what the reader builds. Solid 2
 * shields only what such a computation owns from the write that drops it.
 */
export function isConditional(reader: Owner, render: Owner): boolean {
  let owner: Owner | undefined = reader
  while (owner && owner !== render && !hasSources(owner)) owner = (owner as Fields)[names.parent!]
  return owner !== render
}
