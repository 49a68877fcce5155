import { isCollection, safeKeys } from './data.ts'
import { isObject } from './tracker.ts'

export type Entry = [key: any, value: any]

/** The entries of an object, an array, a Map or a Set. A Set's items are their own keys. */
export function entriesOf(holder: any): Entry[] {
  return Array.isArray(holder) || isCollection(holder)
    ? [...holder.entries()]
    : safeKeys(holder).map((key) => [key, holder[key]])
}

/**
 * The keys of `held` that are not `wanted`, or are out of its order. A key can only be added last,
 * so these have to be removed first.
 */
export function misplacedKeys<Key>(
  held: Key[],
  wanted: unknown[],
  identify: (key: Key) => unknown = (key) => key,
): Key[] {
  let kept = 0
  return held.filter((key) => {
    const isInPlace = kept < wanted.length && Object.is(identify(key), wanted[kept])
    if (isInPlace) kept++
    return !isInPlace
  })
}

export function isGetter(holder: object, key: any): boolean {
  return !isObject(key) && !!Object.getOwnPropertyDescriptor(holder, key)?.get
}
