// A key that is put back goes to the end of its object, Map or Set. Ranks tell where it belongs,
// without a search at the time that it is removed.

import type { CollectionTracker } from '../reactive/collection.ts'
import { isCollection } from '../reactive/data.ts'
import { CONTENTS, KEYS, toRaw, type Tracker } from '../reactive/tracker.ts'

/** An object lists its integer keys in ascending order by itself. */
const needsRank = ({ raw }: Tracker, key: unknown) =>
  isCollection(raw) || (!Array.isArray(raw) && `${Number(String(key)) >>> 0}` !== key)

export class KeyOrder {
  private readonly tables = new WeakMap<Tracker, Map<unknown, number>>()
  private lastRank = 0

  /** The rank of each key of `target`, in the order that they have when it is first asked for. */
  ranksOf(target: Tracker): Map<unknown, number> {
    let ranks = this.tables.get(target)
    if (!ranks) {
      this.tables.set(target, (ranks = new Map()))
      target.forEach((_, key) => this.add(target, toRaw(key)))
    }
    return ranks
  }

  forget(target: Tracker): void {
    this.tables.delete(target)
  }

  /** Gives `key` a rank, by default the last, and returns it. */
  add(target: Tracker, key: unknown, rank?: number): number | undefined {
    if (!needsRank(target, key)) return
    const ranks = this.ranksOf(target)
    ranks.set(key, (rank ??= ++this.lastRank))
    return rank
  }

  /** Returns the rank that `key` had. */
  remove(target: Tracker, key: unknown): number | undefined {
    if (!needsRank(target, key)) return
    const ranks = this.ranksOf(target)
    const rank = ranks.get(key)
    ranks.delete(key)
    return rank
  }

  /** Puts keys that have just been added where their ranks say. `areLast` spares a look at the others. */
  sort(target: Tracker, keys: unknown[], areLast: boolean): void {
    const ranks = this.ranksOf(target)
    const rankOf = (key: unknown) => ranks.get(key)!
    keys = keys.filter((key) => ranks.has(key))
    if (!areLast) {
      const first = keys.reduce<number>((least, key) => Math.min(least, rankOf(key)), Infinity)
      keys = [...ranks.keys()].filter((key) => rankOf(key) >= first)
    }
    for (const key of keys.sort((a, b) => rankOf(a) - rankOf(b))) moveToEnd(target, key)
    target.trigger(KEYS, [CONTENTS])
  }
}

function moveToEnd(target: Tracker, key: any): void {
  const { raw } = target
  if (isCollection(raw)) {
    const collection = target as CollectionTracker
    const held = collection.held(key)
    const [value] = collection.entry(held)
    if (collection.native.delete.call(raw, held)) collection.store(held, value)
    return
  }
  const own = Object.getOwnPropertyDescriptor(raw, key)
  if (own && Object.isExtensible(raw) && Reflect.deleteProperty(raw, key))
    Object.defineProperty(raw, key, own)
}
