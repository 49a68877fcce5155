import { isObject } from './values.ts'

export const sameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]))

/**
 * The list with both sides' insertions and removals. Items are compared by identity. Where both insert
 * at one place, theirs come first. `onConflict` hears of a position of a tuple that both have set.
 */
export function mergeList(
  base: unknown[],
  ours: unknown[],
  theirs: unknown[],
  onConflict?: () => void,
): unknown[] {
  if (sameItems(base, theirs)) return ours
  if (sameItems(base, ours)) return theirs
  const isTuple = (list: unknown[]) => list.length === base.length && !list.some(isObject)
  if (onConflict && [base, ours, theirs].every(isTuple)) {
    return ours.map((item, index) => {
      if (Object.is(item, base[index])) return theirs[index]
      if (![item, base[index]].includes(theirs[index])) onConflict()
      return item
    })
  }

  // An item may be in a list twice, so each occurrence gets a box that the three lists share.
  const boxes = new Map<unknown, [unknown][]>()
  const [inBase, inOurs, inTheirs] = [base, ours, theirs].map((list) => {
    const counts = new Map<unknown, number>()
    return new Set(
      list.map((item) => {
        const count = counts.get(item) ?? 0
        counts.set(item, count + 1)
        return ((boxes.get(item) ?? boxes.set(item, []).get(item)!)[count] ??= [item])
      }),
    )
  }) as [Set<[unknown]>, Set<[unknown]>, Set<[unknown]>]

  const weReordered = !sameItems(
    [...inOurs].filter((box) => inBase.has(box)),
    [...inBase].filter((box) => inOurs.has(box)),
  )
  const [leader, follower] = weReordered ? [inOurs, inTheirs] : [inTheirs, inOurs]
  // The follower's new items go before the next item that both lists have, or else last.
  const inserted = new Map<[unknown], [unknown][]>()
  let run: [unknown][] = []
  for (const box of follower) {
    if (leader.has(box)) {
      inserted.set(box, run)
      run = []
    } else if (!inBase.has(box)) run.push(box)
  }
  return [...leader]
    .filter((box) => follower.has(box) || !inBase.has(box))
    .flatMap((box) => [...(inserted.get(box) ?? []), box])
    .concat(run)
    .map(([item]) => item)
}
