// Pairs each object of Vue's state with a tracked copy. Vue says that an object has changed, but not
// how, so the two are compared, one level deep, and the difference is written to the other.

import {
  effectScope,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  reactive,
  ReactiveEffect,
  toRaw as toVueRaw,
  triggerRef,
  unref,
} from 'vue'
import type { ArrayTracker } from '../reactive/array.ts'
import { emptyLike } from '../reactive/copy.ts'
import { type Data, isData } from '../reactive/data.ts'
import type { trackerOf } from '../reactive/reactive.ts'
import { type Observer, toRaw, type Tracker } from '../reactive/tracker.ts'
import { entriesOf, writeEntries } from './entries.ts'
import { isStore } from './instance.ts'

/** One object on both sides. */
class Twin implements Observer {
  /** Follows `source`, unless that is not reactive, as the contents of a `shallowRef` are not. */
  effect: ReactiveEffect<any> | undefined
  /** For such a source, where it was last seen. */
  holder: [Twin, unknown] | undefined
  /** For an array, Vue's raw items as they were when the two last agreed. */
  items: unknown[] = []

  constructor(
    readonly source: any,
    public copy: Tracker,
    private readonly onEdit: (twin: Twin) => void,
  ) {}

  onWrite(): void {
    this.onEdit(this)
  }
}

export class Twins {
  private readonly bySource = new WeakMap<object, Twin>()
  private readonly byCopy = new WeakMap<object, Twin>()
  /** Those whose source has changed. */
  private readonly stale = new Set<Twin>()
  /** Those whose copy has changed. */
  private readonly edited = new Set<Twin>()
  /** During a pull, those that it has compared. */
  private pulled: Set<Twin> | undefined
  private readonly top: Twin
  private stopped = false

  constructor(
    source: Data,
    copy: Tracker,
    /** The store's own refs and reactive objects. */
    private readonly members: Data,
    /** Passed in, so that only a plugin that looks inside brings the trackers into a bundle. */
    private readonly track: typeof trackerOf,
    private readonly onChange: () => void,
  ) {
    this.stale.add((this.top = this.pair(source, copy)))
  }

  isStale(): boolean {
    return this.stale.size > 0
  }

  hasEdits(): boolean {
    return this.edited.size > 0
  }

  /** Writes what has changed in Vue to the copies. */
  pull(): void {
    this.pulled = new Set()
    try {
      for (const twin of this.stale) this.pullOne(twin)
    } finally {
      this.pulled = undefined
    }
  }

  /** Writes what has changed in the copies to Vue. */
  push(): void {
    for (const twin of this.edited) this.pushOne(twin)
  }

  /** Each effect ends when it is next triggered, or goes with its source. */
  stop(): void {
    this.stopped = true
    this.stale.clear()
    this.edited.clear()
  }

  private pair(source: object, copy: Tracker): Twin {
    const twin = new Twin(source, copy, this.onEdit)
    this.bySource.set(source, twin)
    this.byCopy.set(copy.raw, twin)
    copy.observe(twin)
    if (!isReactive(source)) return twin
    // Starting to iterate subscribes to every item at once.
    const read = Array.isArray(source)
      ? () => source[Symbol.iterator]().next()
      : () => entriesOf(source)
    // In a scope of its own, so that only its source holds it.
    const effect = (twin.effect = effectScope(true).run(() => new ReactiveEffect<unknown>(read))!)
    const onChange = () => (this.stopped ? effect.stop() : this.mark(this.stale, twin))
    // Vue 3.5 has a `trigger` that calls the scheduler. 3.6 calls `notify` instead.
    Object.assign(effect, 'trigger' in effect ? { scheduler: onChange } : { notify: onChange })
    return twin
  }

  private readonly onEdit = (twin: Twin): void => {
    if (!this.pulled && !this.stopped) this.mark(this.edited, twin)
  }

  private mark(set: Set<Twin>, twin: Twin): void {
    set.add(twin)
    this.onChange()
  }

  private pullOne(twin: Twin): void {
    const { source, copy, effect } = twin
    this.stale.delete(twin)
    this.pulled!.add(twin)
    const read = effect?.run()
    const toCopy = (value: unknown, key: unknown) => this.toCopy(value, twin, key)
    if (!Array.isArray(source)) {
      const entries: Map<unknown, unknown> = read ?? entriesOf(source)
      if (twin === this.top) this.keepEditable(entries)
      return writeEntries(copy.proxy, entries, toCopy)
    }

    const [before, now] = [twin.items, toVueRaw(source)]
    let [start, oldEnd, end] = [0, before.length, now.length]
    while (start < oldEnd && start < end && before[start] === now[start]) start++
    while (start < oldEnd && start < end && before[oldEnd - 1] === now[end - 1]) {
      oldEnd--
      end--
    }
    twin.items = now.slice()
    const added = Array.from({ length: end - start }, (_, at) =>
      toCopy(source[start + at], start + at),
    )
    ;(copy as ArrayTracker).splice(start, oldEnd - start, added)
    if (!effect) source.forEach(toCopy)
  }

  /** Leaves out other stores and `toRef(getter)`s, and looks behind `readonly`. */
  private keepEditable(entries: Map<any, unknown>): void {
    for (const [key, value] of entries) {
      const member = this.members[key]
      if (isStore(value) || isReadonly(unlock(member))) entries.delete(key)
      else if (isReadonly(member)) entries.set(key, unref(unlock(member)))
    }
  }

  private toCopy(value: any, holder: Twin, key: unknown): unknown {
    if (typeof value !== 'object' || !value) return value
    let twin = this.bySource.get(value)
    if (!twin) {
      if (!isData(toVueRaw(value)) || isStore(value)) return value
      twin = this.pair(value, this.track(emptyLike(toVueRaw(value)))!)
    } else if (twin.effect || this.pulled!.has(twin)) return twin.copy.raw
    // Nothing tells of a change inside what is not reactive, so it is compared with its holder.
    if (!twin.effect) twin.holder = [holder, key]
    this.pullOne(twin)
    return twin.copy.raw
  }

  private pushOne(twin: Twin): void {
    const { source, copy } = twin
    this.edited.delete(twin)
    const toSource = (value: unknown, key: unknown) => this.toSource(value, twin, key)
    if (Array.isArray(source)) {
      const items = copy.raw as unknown[]
      for (const [index, item] of items.entries()) source[index] = toSource(item, index)
      source.length = items.length
      twin.items = toVueRaw(source).slice()
    } else {
      const entries = entriesOf(copy.raw)
      // A setup's members are the keys of its state, and cannot come or go.
      if (twin === this.top)
        for (const [key, member] of Object.entries(toVueRaw(source)))
          if (!entries.has(key) && (isRef(member) || isReactive(this.members[key])))
            entries.set(key, source[key])
      writeEntries(source, entries, (value, key: any) => {
        const member = twin === this.top && this.members[key]
        if (!isReadonly(member)) return toSource(value, key)
        const target = unlock(member)
        if (!isReadonly(target) && Object.hasOwn(copy.raw, key)) {
          const next = toSource(value, key)
          if (isRef(target)) target.value = next
        }
        return source[key]
      })
    }
    if (twin.effect) this.stale.add(twin)
    else triggerHolder(twin)
  }

  private toSource(value: unknown, holder: Twin, key: any): unknown {
    if (!isData(value) || isReactive(toRaw(value)) || isStore(value)) return value
    const known = this.byCopy.get(toRaw(value))
    const member = holder === this.top && unlock(this.members[key])
    // A setup's `reactive` object is held by its closures, so it is filled, and never replaced.
    const fixed = isReactive(member) && member !== known?.source && this.bySource.get(member)
    if (fixed && Array.isArray(member) === Array.isArray(value)) {
      fixed.copy.unobserve(fixed)
      ;(fixed.copy = this.track(value)!).observe(fixed)
      this.byCopy.set(toRaw(value), fixed)
      this.pushOne(fixed)
      return member
    }
    if (known) return known.source

    const empty = emptyLike(toRaw(value))!
    const twin = this.pair(holdsReactive(holder, key) ? reactive(empty) : empty, this.track(value)!)
    twin.holder = [holder, key]
    this.pushOne(twin)
    return twin.source
  }
}

/** What a `readonly` wraps. That guards state from a store's users, and not from undo or loading. */
const unlock = (member: any): any => (isReadonly(member) && member.__v_raw) || member

/** Whether Vue makes the value under `key` reactive. */
function holdsReactive({ effect, source }: Twin, key: any): boolean {
  const slot = unlock(toVueRaw(source)[key])
  return !!effect && !isShallow(isRef(slot) ? slot : source)
}

/** Tells the readers of the `shallowRef` that an edited object is in. */
function triggerHolder(twin: Twin): void {
  const seen = new Set<Twin>()
  while (twin.holder && !seen.has(twin)) {
    const [holder, key] = twin.holder
    const slot = unlock(toVueRaw(holder.source)[key as string])
    if (isRef(slot)) return triggerRef(slot)
    seen.add(twin)
    twin = holder
  }
}
