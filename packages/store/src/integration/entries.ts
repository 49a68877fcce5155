// Objects, arrays, Maps and Sets, read and written alike through either kind of store's proxies.

import { isList, safeKeys } from '../reactive/data.ts'
import { entriesOf, type Entry, isGetter, misplacedKeys } from '../reactive/entries.ts'

const dataKeys = (holder: object) => safeKeys(holder).filter((key) => !isGetter(holder, key))

/** The entries that `fill` can put back. No getter is run, and a Set's items go by position. */
export function contentsOf(holder: any): Entry[] {
  if (holder instanceof Map) return entriesOf(holder)
  if (isList(holder)) return entriesOf([...holder])
  return dataKeys(holder).map((key) => [key, holder[key]])
}

/** Edits `target` until it holds `entries`, in their order. */
export function fill(target: any, entries: Entry[]): void {
  if (Array.isArray(target)) {
    for (const [index, [, value]] of entries.entries()) target[index] = value
    target.length = entries.length
  } else if (target instanceof Set) {
    target.clear()
    for (const [, value] of entries) target.add(value)
  } else if (target instanceof Map) {
    target.clear()
    for (const [key, value] of entries) target.set(key, value)
  } else {
    const order = entries.map(([key]) => key)
    for (const key of misplacedKeys(dataKeys(target), order)) delete target[key]
    for (const [key, value] of entries)
      if (!Object.hasOwn(target, key) || !Object.is(target[key], value)) target[key] = value
  }
}
