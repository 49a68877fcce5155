import { type Data, isData, isList } from '../reactive/data.ts'
import { entriesOf } from '../reactive/entries.ts'
import { toRaw } from '../reactive/tracker.ts'
import type { PersistOptions } from './options.ts'
import { isObject, kindOf, setEntry } from './values.ts'

type Paths = string[][]

/** Serializers recurse, and would run out of stack not far beyond this. */
const MAX_DEPTH = 500
const LEFT_OUT = Symbol()

interface Selection {
  copy: Data
  /** For each object of the source, its copy. */
  copies: Map<any, any>
  /** Why each value that cannot be stored was left out, with its path if `accepts` was given. */
  leftOut: string[]
  /** The copies that lack something of their source, at any depth. */
  partial: Set<object>
  /** Whether `omit` found anything. */
  omitsAny: boolean
}

/** What is left of `paths` below `key`. `*` is any key, and a list needs none to reach each item. */
function below(paths: Paths, holder: object, key: unknown, passes = isList(holder)): Paths {
  return paths.flatMap((path) => {
    if (path[0] === '*' || (!isObject(key) && kindOf(holder) !== 'set' && path[0] === String(key)))
      return [path.slice(1)]
    return passes && !/^\d+$/.test(path[0]!) ? [path] : []
  })
}

const reachesEnd = (paths: Paths) => paths.some((path) => !path.length)

/**
 * A table of lists for each set of paths. A path passes through lists without getting shorter, so
 * lists that share lists would otherwise be visited once for each way to them.
 */
function tablesByPaths(): (paths: Paths) => Map<object, unknown> {
  const tables = new Map<string, Map<object, unknown>>()
  return (paths) => {
    const key = JSON.stringify(paths)
    return tables.get(key) ?? tables.set(key, new Map()).get(key)!
  }
}

/** Whether one of `paths` begins with the top-level `key`. */
export const startsWith = (paths: readonly string[], key: string): boolean =>
  paths.some((path) => path === key || [key, '*'].includes(path.split('.')[0]!))

/**
 * Copies the part of `state` that `pick` and `omit` select. If `accepts` is given, it is asked about
 * each value that is not a container, and what it refuses is left out.
 */
export function select(
  state: Data,
  { pick, omit }: PersistOptions,
  accepts?: (value: unknown) => boolean,
): Selection {
  const split = (paths: readonly string[]) =>
    paths.map((path) => (Object.hasOwn(state, path) ? [path] : path.split('.')))

  // Omitted by object, so that a second path to the object does not bring the value back.
  const omitted = new Map<object, Set<unknown>>()
  const searched = tablesByPaths()
  function findOmitted(value: any, paths: Paths): void {
    value = toRaw(value)
    if (!paths.length || !kindOf(value)) return
    // `users.pin` may mean each entry of a Map, and a doubt must not store a secret.
    const passes = kindOf(value) !== 'object'
    if (passes) {
      const seen = searched(paths)
      if (seen.has(value)) return
      seen.set(value, true)
    }
    for (const [key, item] of entriesOf(value)) {
      const rest = below(paths, value, key, passes)
      if (reachesEnd(rest)) omitted.set(value, (omitted.get(value) ?? new Set()).add(key))
      else findOmitted(item, rest)
    }
  }
  findOmitted(state, split(omit ?? []))

  const copies = new Map<any, any>()
  const wholes = new Map<object, unknown>()
  const pickedLists = tablesByPaths()
  const partial = new Set<object>()
  const leftOut: string[] = []
  const leaveOut = (reason: string) => (leftOut.push(reason), LEFT_OUT)
  function copy(value: any, picked: Paths | undefined, path: string, depth: number): any {
    value = toRaw(value)
    const kind = kindOf(value)
    if (!kind) {
      if (accepts && !accepts(value)) return leaveOut(`${path} cannot be serialized`)
      if (isObject(value)) copies.set(value, value)
      return value
    }
    const made = !picked ? wholes : isList(value) ? pickedLists(picked) : undefined
    if (made?.has(value)) return made.get(value)
    if (depth > MAX_DEPTH) return leaveOut(`${path.slice(0, 40)}… is over ${MAX_DEPTH} levels deep`)
    const result =
      kind === 'object'
        ? Object.create(Object.getPrototypeOf(value))
        : kind === 'array'
          ? []
          : kind === 'map'
            ? new Map()
            : new Set()
    made?.set(value, result)
    copies.set(value, wholes.get(value) ?? result)
    const skipped = omitted.get(value)
    for (const [key, item] of entriesOf(value)) {
      const rest = picked && below(picked, value, key)
      const at = accepts
        ? kind === 'object'
          ? `${path}.${key}`
          : `${path}[${isObject(key) ? '…' : String(key)}]`
        : path
      const next =
        skipped?.has(key) || rest?.length === 0
          ? LEFT_OUT
          : copy(item, rest && !reachesEnd(rest) ? rest : undefined, at, depth + 1)
      const nextKey =
        kind === 'map' && next !== LEFT_OUT ? copy(key, undefined, at, depth + 1) : key
      if (next === LEFT_OUT || partial.has(next)) partial.add(result)
      // An array keeps its positions.
      if (next !== LEFT_OUT && nextKey !== LEFT_OUT) setEntry(result, nextKey, next)
      else if (kind === 'array') result.push(undefined)
    }
    // The store does not look into it, so loading has to replace it whole.
    return isData(value) || value === state ? result : Object.preventExtensions(result)
  }
  return {
    copy: copy(state, pick ? split(pick) : undefined, '', 0),
    copies,
    partial,
    leftOut,
    omitsAny: omitted.size > 0,
  }
}
