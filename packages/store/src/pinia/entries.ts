// Objects, Maps and Sets, read and written alike.

import { isRef, toRaw as toVueRaw } from 'vue'
import { isCollection, safeKeys } from '../reactive/data.ts'
import { misplacedKeys } from '../reactive/entries.ts'
import { toRaw } from '../reactive/tracker.ts'

type Entries = Map<any, unknown>

/** A Map's key is an identity, and is the same object on both sides. */
const identity = (value: unknown) => toRaw(toVueRaw(value))

/** Keyed by identity, so that the entries of a Vue proxy and of its copy can be compared. */
export function entriesOf(holder: any): Entries {
  const entries: Entries = new Map()
  if (isCollection(holder)) holder.forEach((value, key) => entries.set(identity(key), value))
  else for (const key of safeKeys(holder)) entries.set(key, holder[key])
  return entries
}

/** Edits `target` until it holds `entries`, converted and in their order. */
export function writeEntries(
  target: any,
  entries: Entries,
  convert: (value: unknown, key: unknown) => unknown,
): void {
  const isSet = target instanceof Set
  const collection = isCollection(target)
  const next: Entries = new Map()
  for (const [key, value] of entries) {
    const converted = convert(value, key)
    next.set(isSet ? identity(converted) : key, converted)
  }

  const keys = collection ? [...target.keys()] : safeKeys(target)
  for (const held of misplacedKeys(keys, [...next.keys()], identity)) {
    if (next.has(held) && isPinned(target, held)) continue
    if (collection) target.delete(held)
    else delete target[held as string]
  }

  for (const [key, value] of next) {
    if (isSet) target.add(value)
    else if (collection) target.set(key, value)
    else if (!Object.hasOwn(target, key) || !Object.is(toRaw(target[key]), toRaw(value)))
      target[key] = value
  }
}

/** Whether removing `key` would lose a ref, or could not change the order, as for an integer. */
function isPinned(target: any, key: any): boolean {
  return !isCollection(target) && (isRef(toVueRaw(target)[key]) || `${key >>> 0}` === key)
}
