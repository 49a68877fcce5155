// A default that stored state lacks is either new in this release or was deleted by the user.
// The stored text lists the deleted ones, so the rest are new.

import { type Data, isPlainObject, safeKeys } from '../reactive/data.ts'
import { same } from './values.ts'

export type Path = string[]

/** The paths, through plain objects, of the keys of `defaults` that `state` lacks. */
export function absentPaths(
  defaults: unknown,
  state: unknown,
  path: Path = [],
  parents: unknown[] = [],
): Path[] {
  if (!isPlainObject(defaults) || !isPlainObject(state) || parents.includes(defaults)) return []
  return safeKeys(defaults).flatMap((key) =>
    Object.hasOwn(state, key)
      ? absentPaths(defaults[key], state[key], [...path, key], [...parents, defaults])
      : [[...path, key]],
  )
}

/** The plain object that holds the last key of `path`, if `state` has it. */
export function holderOf(state: Data, path: Path): Data | undefined {
  let holder: unknown = state
  for (const key of path.slice(0, -1))
    holder = isPlainObject(holder) && Object.hasOwn(holder, key) && holder[key]
  return isPlainObject(holder) ? holder : undefined
}

export function hasPath(state: Data, path: Path): boolean {
  return Object.hasOwn(holderOf(state, path) ?? {}, path.at(-1)!)
}

export const valueAt = (state: Data, path: Path): unknown => holderOf(state, path)?.[path.at(-1)!]

export function withoutPaths(paths: Path[], excluded: Path[]): Path[] {
  const known = new Set(excluded.map((path) => JSON.stringify(path)))
  return paths.filter((path) => !known.has(JSON.stringify(path)))
}

/**
 * Gives `state` the defaults that it lacks and that are not `deleted`, with the values that they have
 * in `current` where they have one. Returns whether any such value differs from its default.
 */
export function addDefaults(
  state: Data,
  defaults: Data,
  deleted: Path[],
  current = () => defaults,
): boolean {
  let ours: Data | undefined
  let edited = false
  for (const path of withoutPaths(absentPaths(defaults, state), deleted)) {
    const value = valueAt(hasPath((ours ??= current()), path) ? ours : defaults, path)
    edited ||= !same(value, valueAt(defaults, path))
    holderOf(state, path)![path.at(-1)!] = value
  }
  return edited
}
