import { isList } from '../reactive/data.ts'
import { entriesOf, type Entry, isGetter } from '../reactive/entries.ts'
import { idOf, match, outline } from './match.ts'
import { mergeList, sameItems } from './merge-list.ts'
import { countReferences, deleteEntry, isObject, kindOf, same, setEntry } from './values.ts'

/** Whose change a conflict cost: the one being applied, or the one that the target had. */
export type Loser = 'ours' | 'theirs'

export interface Target {
  /** For each object of the target, the object of `before` that it stands for. */
  origins: Map<any, any>
  /** The same for each object of `after`. */
  matches: Map<any, any>
  /** For live state: the proxy to write an object through, and the object behind a proxy. */
  live?: { wrap(value: any): any; unwrap(value: any): any }
  /** Whether the target may have some of the changes already, in an earlier or a later form. */
  overlaps?: boolean | undefined
}

const ABSENT = Symbol()
const invert = (map: Map<any, any>) => new Map([...map].map(([key, value]) => [value, key]))
const lookUp = (map: Map<any, any>, key: unknown) => (map.has(key) ? map.get(key) : ABSENT)

/**
 * Makes the changes from `before` to `after` in a target, in place, and keeps the target's own changes.
 * It both merges two tabs' states and loads state into a store. `after` is used up.
 */
export function applyChanges(
  before: object,
  after: object,
  { origins, matches, live, overlaps }: Target,
): Set<Loser> {
  const losers = new Set<Loser>()
  const [inAfter, inTarget] = [invert(matches), invert(origins)]
  const unwrap = live?.unwrap ?? ((value) => value)

  // The three sides are compared in terms of `before`'s objects.
  const fromOurs = (value: unknown) => matches.get(value) ?? value
  const fromTheirs = (value: unknown) => origins.get(unwrap(value)) ?? unwrap(value)
  const view = (container: object, translate: (value: unknown) => unknown): Entry[] =>
    entriesOf(container).map(([key, value]) => [translate(key), translate(value)])
  function differs(old: object, entries: Entry[]): boolean {
    const olds = entriesOf(old)
    return (
      olds.length !== entries.length ||
      olds.some((entry, index) => !sameItems(entry, entries[index]!))
    )
  }

  const unadopted = countReferences(after)
  /** The value for the target: its own object if it has one, or else ours, made to refer to the target's. */
  function adopt(value: any): unknown {
    if (inTarget.has(fromOurs(value))) return inTarget.get(fromOurs(value))
    value = inAfter.get(value) ?? value
    if (kindOf(value) && unadopted.delete(value)) {
      const entries = entriesOf(value)
      if (value instanceof Map || value instanceof Set) value.clear()
      for (const [key, item] of entries) {
        const next = adopt(item)
        if (kindOf(value) === 'map') value.set(adopt(key), next)
        else if (next !== item || kindOf(value) === 'set') setEntry(value, key, next)
      }
    }
    return value
  }

  /** `ours`, with each item that both sides added swapped for the target's, so that it is added once. */
  function withoutTwins(ours: any[], theirs: any[]): unknown[] {
    const keyOf = (item: object) => (overlaps && idOf(item)) || outline(item)
    const added = new Map(
      theirs
        .filter((item) => isObject(item) && !inTarget.has(item))
        .map((item) => [keyOf(item), item]),
    )
    return ours.map((item) => {
      const twin = added.size && isObject(item) && !inAfter.has(item) && added.get(keyOf(item))
      if (!twin) return item
      if (!same(twin, item)) {
        if (!overlaps) return item
        losers.add('ours')
      }
      added.delete(keyOf(item))
      inTarget.set(item, twin)
      return twin
    })
  }

  function editList(old: any, ours: Entry[], target: any): void {
    const valuesOf = (entries: Entry[]) => entries.map(([, value]) => value)
    const theirs = valuesOf(view(target, fromTheirs))
    const mine = live ? valuesOf(ours) : withoutTwins(valuesOf(ours), theirs)
    const isArray = Array.isArray(old)
    const onConflict = isArray ? () => losers.add('theirs') : undefined
    const merged = mergeList([...old], mine, theirs, onConflict).map(adopt)
    const writable = live?.wrap(target) ?? target
    if (isArray) {
      for (const [index, item] of merged.entries())
        if (index >= target.length || !Object.is(unwrap(target[index]), item))
          writable[index] = item
      writable.length = merged.length
    } else {
      const kept = new Set(merged)
      for (const item of [...target]) if (!kept.has(unwrap(item))) writable.delete(item)
      for (const item of merged) writable.add(item)
      reorder(target, writable, merged)
    }
  }

  function editRecord(old: any, entries: Entry[], target: any): void {
    const [base, ours, theirs] = [entriesOf(old), entries, view(target, fromTheirs)].map(
      (side) => new Map(side),
    ) as [Map<any, any>, Map<any, any>, Map<any, any>]
    const writable = live?.wrap(target) ?? target
    for (const key of new Set([...base.keys(), ...ours.keys()])) {
      const [was, mine, current] = [lookUp(base, key), lookUp(ours, key), lookUp(theirs, key)]
      if (Object.is(was, mine) || isGetter(target, key)) continue
      if (!Object.is(was, current)) {
        // Live state differs from its copy only by what cannot be stored, and that stays.
        if (live || same(inAfter.get(mine) ?? mine, inTarget.get(current) ?? current)) continue
        losers.add('theirs')
      }
      if (mine === ABSENT) deleteEntry(writable, adopt(key))
      else setEntry(writable, adopt(key), adopt(mine))
    }
    if (old !== before && sameItems([...base.keys()], [...theirs.keys()]))
      reorder(target, writable, [...ours.keys()].map(adopt))
  }

  /** Puts the keys in order, by adding again those from the first that is out of place. */
  function reorder(target: any, writable: any, keys: unknown[]): void {
    const entries = entriesOf(target)
    const start = keys.findIndex((key, index) => !Object.is(unwrap(entries[index]?.[0]), key))
    if (start < 0 || entries.length !== keys.length || keys.some((key) => isGetter(target, key)))
      return
    const values = new Map(entries.map(([key, value]) => [unwrap(key), value]))
    for (const key of keys.slice(start)) {
      deleteEntry(writable, key)
      setEntry(writable, key, values.get(key))
    }
  }

  const edits: [old: object, entries: Entry[], target: object][] = []
  for (const [next, old] of matches) {
    if (!kindOf(old) || !Object.isExtensible(old)) continue
    const entries = view(next, fromOurs)
    if (!differs(old, entries)) continue
    if (inTarget.has(old)) edits.push([old, entries, inTarget.get(old)])
    // We edited what they removed.
    else losers.add('ours')
  }
  // They edited what we removed.
  if (!live)
    for (const [target, old] of origins)
      if (kindOf(old) && !inAfter.has(old) && differs(old, view(target, fromTheirs)))
        losers.add('theirs')

  for (const [old, entries, target] of edits)
    (isList(old) ? editList : editRecord)(old, entries, target)
  return losers
}

/**
 * Makes the changes from `before` to `after` in `theirs`, another descendant of `before`.
 * `replaced` holds the lists of `after` that were assigned whole.
 */
export function merge(
  before: object,
  after: object,
  theirs: object,
  { replaced = new Set(), overlaps }: { replaced?: Set<object>; overlaps?: boolean } = {},
): Set<Loser> {
  const guesses = new Set<object>()
  const hints = { replaced, mayGuess: (_: object, next: object) => !!guesses.add(next) }
  const matchBoth = () => [match(before, after, hints), match(before, theirs, hints)] as const
  let [matches, origins] = matchBoth()

  // One side's edit must not land on an item that the other side may have put in its place.
  const doubts: Loser[] = []
  const { size } = replaced
  const inTheirs = invert(origins)
  for (const [mine, old] of guesses.size ? matches : []) {
    const other = inTheirs.get(old)
    const [guess, second] = [mine, other].filter((item) => guesses.has(item))
    if (!guess || !other || same(old, mine) || same(old, other) || same(mine, other)) continue
    if (second) doubts.push('theirs')
    else replaced.add(guess)
  }
  if (replaced.size > size) [matches, origins] = matchBoth()
  return new Set([...applyChanges(before, after, { origins, matches, overlaps }), ...doubts])
}
