// Objects, arrays, Maps and Sets, read and written alike through either kind of store's proxies.

import { isList, safeKeys } from '../reactive/data.ts'

export type Entry = [key: any, value: any]

export function entriesOf(holder: any): Entry[] {
  if (holder instanceof Map) return [...holder]
  if (isList(holder)) return [...[...holder].entries()]
  return safeKeys(holder)
    .filter((key) => !isAccessor(holder, key))
    .map((key) => [key, holder[key]])
}

const isAccessor = (holder: object, key: string) =>
  !!Object.getOwnPropertyDescriptor(holder, key)?.get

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
    // A key can only be added last, so those that are out of order are removed first.
    let kept = 0
    for (const [key] of entriesOf(target)) {
      if (key === entries[kept]?.[0]) kept++
      else delete target[key]
    }
    for (const [key, value] of entries)
      if (!Object.hasOwn(target, key) || !Object.is(target[key], value)) target[key] = value
  }
}
