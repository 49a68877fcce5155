import { toRaw } from './tracker.ts'

export type Data = Record<string, any>

export function isPlainObject(value: unknown): value is Data {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value)
  // Not a comparison with Object.prototype, which another realm has its own of.
  return !prototype || !Object.getPrototypeOf(prototype)
}

export const isList = (value: unknown): boolean => Array.isArray(value) || value instanceof Set

// Code that takes either uses only what the one at hand has.
export type Collection = Map<unknown, unknown> & Set<unknown>

export function isCollection(value: object): value is Collection {
  return value instanceof Map || value instanceof Set
}

/** Where to take the built-in methods from: a subclass may replace them, and Vue's proxy must. */
export function builtInsOf(collection: Collection): Collection {
  const kind = collection instanceof Map ? Map : Set
  return collection.constructor === kind ? collection : (kind.prototype as Collection)
}

/** Whether `value` is neither frozen nor marked by Vue's `markRaw`. Either can happen at any time. */
export function isOpen(value: unknown): boolean {
  return Object.isExtensible(value) && !(value as Data).__v_skip
}

/** Whether the store looks into `value`. It holds class instances and frozen objects as they are. */
export function isData(value: unknown): value is object {
  value = toRaw(value)
  if (typeof value !== 'object' || !isOpen(value)) return false
  if (isPlainObject(value)) return true
  return (Array.isArray(value) || isCollection(value!)) && !hasPrivateMembers(value!)
}

const privateClasses = new WeakMap<object, boolean>()

/** Neither a proxy nor a copy has an object's `#private` members. Only the source tells of them. */
function hasPrivateMembers(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  if (!prototype) return false
  let found = privateClasses.get(prototype)
  if (found === undefined) {
    found = /\.#[\w$]/.test(prototype.constructor) || hasPrivateMembers(prototype)
    privateClasses.set(prototype, found)
  }
  return found
}

/** Whether `value` is a Date that can be copied. A subclass may hold more than a time. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date && value.constructor.name === 'Date' && isOpen(value)
}

/** Own keys, without the one that would lead to a prototype. `JSON.parse` can make it. */
export function safeKeys(data: object): string[] {
  return Object.keys(data).filter((key) => key !== '__proto__')
}

export function assign(target: Data, source: Data): void {
  for (const key of safeKeys(source)) target[key] = source[key]
}
