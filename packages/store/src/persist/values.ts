import { stringify } from '../codec/stringify.ts'
import { isPlainObject } from '../reactive/data.ts'
import { entriesOf } from '../reactive/entries.ts'

export const isObject = (value: unknown): value is object => typeof value === 'object' && !!value

/** The kind of container that `value` is, if it is one. Anything else is handled whole. */
export function kindOf(value: any): 'object' | 'array' | 'map' | 'set' | undefined {
  if (!isObject(value)) return
  if (Array.isArray(value)) return 'array'
  if (isPlainObject(value)) return 'object'
  if (value instanceof Map) return 'map'
  if (value instanceof Set) return 'set'
}

/** Sets an entry of any kind of container. */
export function setEntry(container: any, key: unknown, value: unknown): void {
  const kind = kindOf(container)
  if (kind === 'map') container.set(key, value)
  else if (kind === 'set') container.add(value)
  else container[key as string] = value
}

export function deleteEntry(container: any, key: unknown): void {
  if (kindOf(container) === 'object') delete container[key as string]
  else container.delete(key)
}

/** Whether two values hold the same data. Unlike `equal`, it looks into everything that can be stored. */
export function same(a: any, b: any, compared = new Map<object, object>()): boolean {
  if (Object.is(a, b)) return true
  const kind = kindOf(a)
  if (!isObject(a) || !isObject(b) || kind !== kindOf(b)) return false
  if (!kind) return a.constructor === b.constructor && describe(a) === describe(b)
  if (compared.get(a) === b) return true
  compared.set(a, b)
  const [left, right] = [entriesOf(a), entriesOf(b)]
  return (
    left.length === right.length &&
    left.every(([key, value], index) =>
      kind === 'object'
        ? Object.hasOwn(b, key) && same(value, b[key as never], compared)
        : same(key, right[index]![0], compared) && same(value, right[index]![1], compared),
    )
  )
}

/** Text that tells one Date, URL, typed array or class instance from another. */
export function describe(value: object): string {
  try {
    return stringify(value)
  } catch {
    return JSON.stringify(value)
  }
}

/** How many places under `root` hold each object. Only the holders that pass `accepts` count. */
export function countReferences(
  root: object,
  unwrap = (value: any) => value,
  accepts = (_holder: object) => true,
): Map<object, number> {
  const counts = new Map([[root, 1]])
  for (const [holder] of counts) {
    if (!kindOf(holder)) continue
    const weight = Number(accepts(holder))
    for (const [, value] of entriesOf(holder)) {
      if (isObject(value)) counts.set(unwrap(value), (counts.get(unwrap(value)) ?? 0) + weight)
    }
  }
  return counts
}
