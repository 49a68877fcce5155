// Spreads and rests that stay live. Solid's own differ from an object's, and between its versions.

import { $PROXY } from 'solid-js'
import type { Props } from '../dom/element-props.ts'
import { passedProp } from '../dom/values.ts'

/** A read-only object that asks for its keys and values each time. */
export function liveObject(
  keys: () => string[],
  has: (key: string) => boolean,
  get: (key: string) => unknown,
): Props {
  return new Proxy(
    {},
    {
      get: (_, key, self) =>
        typeof key === 'string' ? get(key) : key === $PROXY ? self : undefined,
      has: (_, key) => (typeof key === 'string' ? has(key) : key === $PROXY),
      ownKeys: keys,
      getOwnPropertyDescriptor: (_, key) =>
        typeof key === 'string' && has(key)
          ? { configurable: true, enumerable: true, get: () => get(key) }
          : undefined,
    },
  )
}

/** A spread, or the props that are written out between two spreads. */
type Source = (() => unknown) | Record<string, () => unknown>

const objectOf = (source: Source): Props =>
  typeof source === 'function' ? Object(source() || undefined) : source

const owns = (object: Props, key: string) => Object.hasOwn(object, key)

function mergeWith(sources: Source[], convert: (key: string, value: unknown) => unknown): Props {
  return liveObject(
    () => [...new Set(sources.flatMap((source) => Object.keys(objectOf(source))))],
    (key) => sources.findLast((source) => owns(objectOf(source), key)) !== undefined,
    (key) => {
      for (let index = sources.length; index--;) {
        const object = objectOf(sources[index]!)
        if (owns(object, key))
          return object === sources[index] ? object[key]() : convert(key, object[key])
      }
    },
  )
}

export const merge = (...sources: Source[]): Props => mergeWith(sources, (_, value) => value)

/** The same, for a component. */
export const mergePassed = (...sources: Source[]): Props => mergeWith(sources, passedProp)

/** The rest of destructured props. */
export const omit = (props: Props, taken: string[]): Props =>
  liveObject(
    () => Object.keys(props).filter((key) => !taken.includes(key)),
    (key) => !taken.includes(key) && key in props,
    (key) => (taken.includes(key) ? undefined : props[key]),
  )

/** Reads a prop ahead of its use. If that fails, it is read again there, should the use be reached. */
export function readNow<T>(read: () => T): () => T {
  try {
    const value = read()
    return () => value
  } catch {
    return read
  }
}
