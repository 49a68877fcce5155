import { entriesOf } from '../reactive/entries.ts'
import { countReferences, describe, isObject, kindOf, same } from './values.ts'

/** How many unmatched items of a list are tried for each edited one. It keeps matching linear. */
const CANDIDATES = 30

export interface Hints {
  replaced?: Set<object>
  mayGuess?(old: object, next: object): boolean
}

/**
 * Works out which object of `before` each object of `after` used to be, one to one. Stored text has no
 * identities, so properties are matched by name, and list items by content, `id` or likeness.
 * Objects in `replaced` are known to be new. `mayGuess` is asked about an item that could as well
 * have been replaced as edited.
 */
export function match(
  before: object,
  after: object,
  { replaced, mayGuess }: Hints = {},
): Map<any, any> {
  const matches = new Map<any, any>([[after, before]])
  const taken = new Set([before])
  const queue: [any, any][] = [[before, after]]
  const deferred: [any, any][] = []
  const [heldBefore, heldAfter] = [countReferences(before), countReferences(after)]

  function pair(old: any, next: any): boolean {
    if (!isObject(old) || !isObject(next)) return false
    if (taken.has(old) || matches.has(next) || replaced?.has(next)) return false
    const editable = kindOf(old) && Object.isExtensible(old)
    const [oldId, nextId] = [idOf(old), idOf(next)]
    if (oldId && nextId && oldId !== nextId) return false
    if (editable ? kindOf(old) !== kindOf(next) : !same(old, next)) return false
    matches.set(next, old)
    taken.add(old)
    if (editable) queue.push([old, next])
    return true
  }

  function pairItems(olds: any[], nexts: any[]): void {
    const free = () => olds.filter((item) => isObject(item) && !taken.has(item))
    const unmatched = () => nexts.filter((item) => isObject(item) && !matches.has(item))
    if (!olds.length || !nexts.length) return
    // Ids are cheap to compare, but two tabs may have given one to different items.
    const hasUniqueIds = (items: any[]) =>
      new Set(items.map((item) => isObject(item) && idOf(item))).size === items.length
    for (const keyOf of hasUniqueIds(olds) && hasUniqueIds(nexts)
      ? [idOf, outline]
      : [outline, idOf]) {
      const groups = new Map<unknown, object[]>()
      for (const item of free().reverse()) {
        const key = keyOf(item)
        if (key) (groups.get(key) ?? groups.set(key, []).get(key)!).push(item)
      }
      if (groups.size) for (const item of unmatched()) pair(groups.get(keyOf(item))?.pop(), item)
    }
    const [left, edited] = [free().reverse(), unmatched()]
    // With as many on each side, they were most likely edited where they stand.
    const inPlace = left.length === edited.length
    let counts: Map<string, number> | undefined
    for (const item of edited) {
      let best = left.length - 1
      let most = 0
      for (let at = best; at >= 0 && at >= left.length - CANDIDATES; at--) {
        const score = likeness(left[at], item)
        if (score > most) [best, most] = [at, score]
      }
      const old = left[best]
      if (!old || !(most || inPlace)) continue
      const isRefused =
        mayGuess && isGuess(old, item, (counts ??= countMarks(olds))) && !mayGuess(old, item)
      if (!isRefused && pair(old, item)) left.splice(best, 1)
    }
  }

  for (let done = 0, resumed = 0; done < queue.length || resumed < deferred.length;) {
    if (done === queue.length) {
      pair(...deferred[resumed++]!)
      continue
    }
    const [old, next] = queue[done++]!
    const kind = kindOf(old)
    if (kind === 'array' || kind === 'set') {
      pairItems([...old], [...next])
      continue
    }
    if (kind === 'map') pairItems([...old.keys()], [...next.keys()])
    const olds = new Map(entriesOf(old))
    for (const [key, value] of entriesOf(next)) {
      if (!isObject(value)) continue
      const was = olds.get(matches.get(key) ?? key)
      // `selected` may now point at another row, so the list has the first say.
      if (heldBefore.get(was)! > 1 || heldAfter.get(value)! > 1) deferred.push([was, value])
      else pair(was, value)
    }
  }
  return matches
}

/** An object's id as text, unless it has none yet. */
export function idOf(item: any): string {
  const id = item.id ?? item._id ?? item.uuid
  return id == null || isObject(id) ? '' : `${id}`
}

/** Text that equal values share. It stops short, since a row may refer back to its whole list. */
export function outline(value: any, depth = 0): string {
  if (!isObject(value)) return typeof value + String(value)
  const kind = kindOf(value)
  if (!kind) return describe(value)
  if (depth > 2) return kind
  const size = kind === 'object' ? 0 : ((value as any).length ?? (value as any).size)
  if (depth && size > 20) return kind + size
  const parts = entriesOf(value).map(
    ([key, item]) => `${isObject(key) ? '' : String(key)}:${outline(item, depth + 1)}`,
  )
  return `${kind}(${parts.sort()})`
}

function likeness(old: any, next: any): number {
  if (kindOf(old) !== 'object' || kindOf(next) !== 'object') return 0
  if (idOf(old) && idOf(next)) return 0
  return Object.keys(next).filter((key) => outline(old[key], 2) === outline(next[key], 2)).length
}

/** The fields that may tell an item from the others: its texts or, if it has none, its numbers. */
function marksOf(item: unknown): string[] {
  const entries = kindOf(item) === 'object' ? entriesOf(item) : []
  const ofType = (type: string) => entries.filter(([, value]) => value && typeof value === type)
  const texts = ofType('string')
  return (texts.length ? texts : ofType('number')).map((entry) => entry.join(':'))
}

function countMarks(items: unknown[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const mark of items.flatMap(marksOf)) counts.set(mark, (counts.get(mark) ?? 0) + 1)
  return counts
}

/** Whether `next` has lost as many of the marks of `old` as it has kept of those that no other item has. */
function isGuess(old: object, next: object, counts: Map<string, number>): boolean {
  if (idOf(old) && idOf(next)) return false
  const [before, after] = [marksOf(old), marksOf(next)]
  const kept = before.filter((mark) => after.includes(mark))
  const lost = before.length - kept.length
  return lost > 0 && lost >= kept.filter((mark) => counts.get(mark) === 1).length
}
