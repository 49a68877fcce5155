import type { ArrayTracker } from '../reactive/array.ts'
import { Branch, type BranchListener } from '../reactive/branch.ts'
import type { CollectionTracker } from '../reactive/collection.ts'
import { isCollection } from '../reactive/data.ts'
import { equal } from '../reactive/equal.ts'
import { Accessor, type ObjectTracker } from '../reactive/object.ts'
import { trackerOf } from '../reactive/reactive.ts'
import { type Observer, toRaw, type Tracker, type Write } from '../reactive/tracker.ts'
import type { Change } from './changes.ts'
import { DateTimes, restoreDate } from './dates.ts'
import { KeyOrder } from './key-order.ts'

/** Objects with more keys get their ranks at once, so that no small edit has to pay for them. */
const FEW_KEYS = 32

/** Turns the writes to a store's state into changes, and plays changes in either direction. */
export class Recorder implements BranchListener {
  readonly stop: () => void
  private readonly branch: Branch
  private readonly dates = new DateTimes()
  private readonly order = new KeyOrder()
  /** What objects held before they were edited outside the state. They may yet come back. */
  private readonly departed = new WeakMap<Tracker, Change[]>()
  /** Objects that keep such edits, because other state shows them. */
  private readonly shared = new WeakSet<Tracker>()
  /** The objects of that other state, for the rest of this tick or replay. */
  private elsewhere: Set<Tracker> | undefined
  /** During a replay, the objects that it has brought back. */
  private returned: Tracker[] | undefined
  private onChange: ((change: Change) => void) | undefined

  private readonly outside: Observer = {
    onWrite: ({ target }) => {
      if (!this.returned && !this.departed.has(target))
        this.departed.set(target, this.contentsOf(target, 'removed'))
    },
  }

  constructor(
    private readonly state: Tracker,
    private readonly picks: (key: unknown) => boolean,
    private readonly neighbours: () => Tracker[],
    onUnpickedWrite: () => void,
    onChange: (change: Change) => void,
  ) {
    const branch = (this.branch = new Branch(state, this))
    const unpicked = new Branch(state, { onWrite: onUnpickedWrite })
    const branchOf = (key: unknown) => (picks(key) ? branch : unpicked)
    const observer: Observer = { onWrite: (write) => branchOf(write.key).update(write) }
    this.onChange = onChange
    this.onEnter(state)
    state.forEach((value, key) => branchOf(key).add(value))
    state.observe(observer)
    this.stop = () => {
      this.onChange = undefined
      state.unobserve(observer)
      state.forEach((value, key) => branchOf(key).remove(value))
    }
  }

  onWrite({ target, key, removed, added }: Write): void {
    const change: Change = {
      target,
      key,
      removed: removed.map((value) => this.dates.remove(target, value)),
      added: added.map((value) => this.dates.add(target, value)),
    }
    if (this.returned) return
    if (!added.length) change.rankBefore = this.order.remove(target, key)
    if (!removed.length) change.rankAfter = this.order.add(target, key)
    this.onChange?.(change)
  }

  onEnter(target: Tracker): void {
    target.unobserve(this.outside)
    if (this.returned) this.returned.push(target)
    else for (const change of this.takeEditsOutside(target)) this.onChange?.(change)
    let size = 0
    target.forEach((value) => (size++, this.dates.add(target, value)))
    if (size > FEW_KEYS && !Array.isArray(target.raw)) this.order.ranksOf(target)
  }

  onLeave(target: Tracker): void {
    if (!this.onChange) return
    target.observe(this.outside)
    // Replacing its object is one way to tell readers of an edited Date.
    this.dates.forEachEdited(target, (date, key) =>
      this.onWrite({ target, key, removed: [date], added: [date] }),
    )
  }

  /** Whether `change` only put the same data in place of data that has left the state. */
  keepsData({ removed, added, rankBefore }: Change): boolean {
    if (removed.length !== added.length || (removed.length && rankBefore !== undefined))
      return false
    return [...removed].every((value, index) => {
      const [before, after] = [restoreDate(value), restoreDate(added[index])]
      return (
        Object.is(toRaw(before), toRaw(after)) || (!this.branch.has(before) && equal(before, after))
      )
    })
  }

  /** Makes `changes` again, or reverses them, in the objects that they were made in. */
  replay(changes: Change[], backward: boolean): void {
    const returned: Tracker[] = (this.returned = [])
    this.elsewhere = undefined
    try {
      for (const { target } of changes) this.play(this.takeEditsOutside(target), true)
      this.play(changes, backward)
      for (const target of returned) this.play(this.takeEditsOutside(target), true)
    } finally {
      this.returned = undefined
    }
  }

  private play(changes: Change[], backward: boolean): void {
    if (!changes.length) return
    const reordered = new Map<Tracker, unknown[]>()
    for (const change of backward ? changes.toReversed() : changes) {
      const { target, key, removed, added } = change
      const [from, to] = backward ? [added, removed] : [removed, added]
      const rank = backward ? change.rankBefore : change.rankAfter
      if (!to.length) this.order.remove(target, key)
      else if (rank !== undefined) {
        this.order.add(target, key, rank)
        if (!reordered.get(target)?.push(key)) reordered.set(target, [key])
      }
      const place = this.shared.has(target) ? relocate(target, key, from) : key
      if (place !== -1 || !Array.isArray(target.raw))
        write(target, place, from, to.map(restoreDate))
    }
    reordered.forEach((keys, target) => this.order.sort(target, keys, !backward))
  }

  /** The changes that lead from `target` as it left the state to `target` as it is. */
  private takeEditsOutside(target: Tracker): Change[] {
    const before = this.departed.get(target)
    if (!before) return []
    this.departed.delete(target)
    this.order.forget(target)
    if (!this.isHeldElsewhere(target)) return [...before, ...this.contentsOf(target, 'added')]
    this.shared.add(target)
    return []
  }

  /** Whether another store holds `target`, or a key that is not picked does. */
  private isHeldElsewhere(target: Tracker): boolean {
    if (!this.elsewhere) {
      const found = (this.elsewhere = new Set(this.neighbours()))
      const add = (value: unknown) => {
        const tracker = trackerOf(value)
        if (tracker && tracker !== this.state) found.add(tracker)
      }
      this.state.forEach((value, key) => this.picks(key) || add(value))
      for (const tracker of found) tracker.forEach(add)
      void Promise.resolve().then(() => (this.elsewhere = undefined))
    }
    return this.elsewhere.has(target)
  }

  /** The changes that would empty `target`, or fill it. */
  private contentsOf(target: Tracker, side: 'removed' | 'added'): Change[] {
    const changes: Change[] = []
    const add = (key: unknown, values: unknown[], rank?: number) =>
      changes.push({
        target,
        key,
        removed: [],
        added: [],
        [side]: values.map((value) =>
          this.dates[side === 'added' ? 'add' : 'remove'](target, value),
        ),
        [side === 'added' ? 'rankAfter' : 'rankBefore']: rank,
      })
    if (Array.isArray(target.raw)) add(0, target.raw)
    else {
      const ranks = this.order.ranksOf(target)
      target.forEach((value, key) => add(toRaw(key), [value], ranks.get(toRaw(key))))
    }
    return changes
  }
}

/** Where `items` are now, in an array that was edited elsewhere since they were at `key`. */
function relocate({ raw }: Tracker, key: unknown, items: unknown[]): unknown {
  if (!Array.isArray(raw) || typeof key !== 'number') return key
  const areAt = (start: number) =>
    items.every((item, index) => Object.is(toRaw(restoreDate(item)), toRaw(raw[start + index])))
  return areAt(key) ? Math.min(key, raw.length) : raw.findIndex((_, start) => areAt(start))
}

function write(target: Tracker, key: any, from: unknown[], to: unknown[]): void {
  const { raw } = target
  const [value] = to
  if (isCollection(raw)) {
    const collection = target as CollectionTracker
    if (to.length) collection.put(key, value)
    else collection.remove(key)
    return
  }
  const object = target as ObjectTracker
  if (typeof key === 'number') {
    if (Object.isExtensible(raw)) (target as ArrayTracker).splice(key, from.length, to)
  } else if (!to.length) object.deleteProperty(raw, key)
  else if (value instanceof Accessor) object.defineProperty(raw, key, value.descriptor)
  else if (from[0] instanceof Accessor) object.defineProperty(raw, key, { value, writable: true })
  else object.set(raw, key, value)
}
