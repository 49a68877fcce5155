import { toRaw } from './tracker.ts'

export type Data = Record<string, any>

export function isPlainObject(value: unknown): value is Data {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value)
  // Not a comparison with Object.prototype, which another realm has its own of.
  return !prototype || !Object.getPrototypeOf(prototype)
}

export function isCollection(value: object): value is Map<unknown, unknown> & Set<unknown> {
  return value.constructor === Map || value.constructor === Set
}

/** Whether the store looks into `value`. It holds class instances and frozen objects as they are. */
export function isData(value: unknown): value is object {
  return (
    Object.isExtensible(value) &&
    (isPlainObject(value) || Array.isArray(value) || isCollection(value as object))
  )
}

/** Own keys, without the one that would lead to a prototype. `JSON.parse` can make it. */
export function safeKeys(data: object): string[] {
  return Object.keys(data).filter((key) => key !== '__proto__')
}

/** A deep, plain copy of store state. Cycles and shared objects are kept; class instances are not copied. */
export function snapshot<T>(value: T): T {
  return copy(value, new Map())
}

function copy(value: any, copies: Map<object, unknown>): any {
  if (typeof value !== 'object') return value
  value = toRaw(value)
  if (!isData(value)) return value
  if (copies.has(value)) return copies.get(value)
  const source: any = value
  const result = isPlainObject(value)
    ? Object.create(Object.getPrototypeOf(value))
    : new source.constructor()
  copies.set(value, result)
  if (isPlainObject(value))
    for (const key of safeKeys(value)) result[key] = copy(source[key], copies)
  else if (Array.isArray(value)) for (const item of source) result.push(copy(item, copies))
  // Keys are identities, so a copy of one would never be found.
  else if (value instanceof Map) value.forEach((item, key) => result.set(key, copy(item, copies)))
  else for (const item of source) result.add(copy(item, copies))
  return result
}

export function assign(target: Data, source: Data): void {
  for (const key of safeKeys(source)) target[key] = source[key]
}

/** Merges plain objects key by key, and replaces everything else. */
export function merge(target: Data, patch: Data, merging = new Set<Data>()): void {
  merging.add(patch)
  for (const key of safeKeys(patch)) {
    const next = patch[key]
    const current = Object.hasOwn(target, key) && target[key]
    // A piece of state stays the same object, and so does a patch that has come round to itself.
    const mergeable = isPlainObject(next) && toRaw(next) === next && !merging.has(next)
    if (mergeable && isPlainObject(current) && isData(current)) merge(current, next, merging)
    else target[key] = next
  }
  merging.delete(patch)
}

/** The part of `data` under `keys`. */
export function only(data: Data, keys: readonly string[]): Data {
  return Object.fromEntries(
    keys.filter((key) => Object.hasOwn(data, key)).map((key) => [key, data[key]]),
  )
}
