import { builtInsOf, type Data, isCollection, isData, isDate, safeKeys } from './data.ts'
import { toRaw } from './tracker.ts'

type Copy = (value: unknown) => unknown

/** A deep, plain copy of store state. Cycles and shared objects are kept; class instances are not copied. */
export function snapshot<T>(value: T): T {
  return deepCopy(value, (source, result, copy) => {
    for (const key of safeKeys(source)) result[key] = copy(source[key])
  })
}

/** A copy to be used as state: it keeps getters, setters, symbol keys and hidden properties too. */
export function cloneState<T>(value: T): T {
  return deepCopy(value, (source, result, copy) => {
    for (const key of Reflect.ownKeys(source)) {
      const own = Object.getOwnPropertyDescriptor(source, key)!
      // A hidden symbol is some library's note about the original, such as its proxy.
      if (key === '__proto__' || (typeof key === 'symbol' && !own.enumerable)) continue
      if ('value' in own) own.value = copy(own.value)
      if (own.writable && own.enumerable && !(key in result)) result[key as string] = own.value
      else Object.defineProperty(result, key, own)
    }
  })
}

/** Works from a queue, so that no depth overflows the stack. */
function deepCopy(
  value: unknown,
  copyProperties: (source: Data, result: Data, copy: Copy) => void,
): any {
  const copies = new Map<any, any>()
  const copy: Copy = (item) => {
    if (typeof item !== 'object') return item
    const source = toRaw(item)
    let result = copies.get(source)
    if (!result && (result = emptyLike(source))) copies.set(source, result)
    return result ?? source
  }

  const root = copy(value)
  const maps: [Map<unknown, unknown>, unknown, unknown][] = []
  // The loop also visits the entries that `copy` adds on the way.
  for (const [source, result] of copies) {
    if (isCollection(source))
      builtInsOf(source).forEach.call(source, (item: unknown, key: unknown) => {
        if (result instanceof Map) maps.push([result, toRaw(key), copy(item)])
        else Set.prototype.add.call(result, copy(item))
      })
    if (Array.isArray(source) && Object.getPrototypeOf(source) === Array.prototype)
      for (const item of source) result.push(copy(item))
    else copyProperties(source, result, copy)
  }
  // A key is an identity. It becomes a copy only where the object is also a part of the state.
  for (const [map, key, item] of maps) Map.prototype.set.call(map, copies.get(key) ?? key, item)
  return root
}

/** No constructor is called: a subclass's may want arguments. */
export function emptyLike(source: unknown): object | undefined {
  if (isDate(source)) return new Date(+source)
  if (!isData(source)) return
  const prototype = Object.getPrototypeOf(source)
  if (Array.isArray(source)) return Object.setPrototypeOf([], prototype)
  if (!isCollection(source)) return Object.create(prototype)
  return Object.setPrototypeOf(source instanceof Map ? new Map() : new Set(), prototype)
}
