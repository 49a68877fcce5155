import { noteWrite } from '@kairo/adapter-core'
import { __current_collecting } from 'kairo'
import { builtInsOf, type Collection } from './data.ts'
import { answerHost, isHostKey } from './hosts.ts'
import { reactive } from './reactive.ts'
import { findTracker } from './lookup.ts'
import { assertWritable, CONTENTS, edit, KEYS, toRaw, Tracker } from './tracker.ts'

type Method = (...args: any[]) => unknown

/** The tracker of a Map or a Set. */
export class CollectionTracker extends Tracker<Collection> {
  readonly isMap = this.raw instanceof Map
  readonly native = builtInsOf(this.raw)
  private readonly methods = createMethods(this)

  get(raw: any, key: PropertyKey): unknown {
    if (isHostKey(key) && !Object.hasOwn(raw, key)) return answerHost(this, key)
    const { native } = this
    if (key === 'size') return (this.track(KEYS), raw.size)
    const member = Reflect.get(raw, key, this.proxy)
    if (typeof member !== 'function' || key === 'constructor') return member
    if (member !== native[key as never]) {
      // `super.set()` and its like work on a real collection only.
      if (!/\bsuper\b|\.prototype\./.test(member) || Object.hasOwn(raw, key)) return member
      return (...args: unknown[]) => this.callOnRaw(member, args, key in WRITERS)
    }
    if (Object.hasOwn(this.methods, key)) return this.methods[key]
    if (key in Object.prototype || Object.hasOwn(raw, key)) return member
    // The rest only read, as `union` does.
    return (...args: unknown[]) => member.apply(new (native.constructor as any)(this.proxy), args)
  }

  holds(key: unknown): boolean {
    return this.native.has.call(this.raw, this.held(key))
  }

  forEach(visit: (value: unknown, key: unknown) => void): void {
    this.native.forEach.call(this.raw, visit)
  }

  /** The form in which `key` is held: a collection may have been built from proxies. */
  held(key: unknown): unknown {
    const tracker = findTracker(key)
    if (!tracker) return key
    const { proxy, foreign, raw } = tracker
    if (foreign && this.native.has.call(this.raw, foreign)) return foreign
    return this.native.has.call(this.raw, proxy) ? proxy : raw
  }

  put(key: unknown, value: unknown): Collection {
    noteWrite()
    const held = this.held(key)
    const removed = this.entry(held)
    value = this.isMap ? toRaw(value) : held
    if (!removed.length || !Object.is(toRaw(removed[0]), toRaw(value))) {
      assertWritable()
      if (this.observers) this.record(toRaw(key), removed, [value])
      this.store(held, value)
      this.trigger(toRaw(key), removed.length ? [CONTENTS] : [KEYS, CONTENTS])
    }
    return this.proxy
  }

  remove(key: unknown): boolean {
    noteWrite()
    const held = this.held(key)
    const removed = this.entry(held)
    if (!removed.length) return false
    assertWritable()
    if (this.observers) this.record(toRaw(key), removed, [])
    this.native.delete.call(this.raw, held)
    this.trigger(toRaw(key), [KEYS, CONTENTS])
    return true
  }

  /** Sets an entry, and tells nobody. */
  store(held: unknown, value: unknown): void {
    ;(this.native.set ?? this.native.add).call(this.raw, held, value)
  }

  /** The value under `held`, in a list that is empty if there is none. */
  entry(held: unknown): unknown[] {
    const { native, raw } = this
    return native.has.call(raw, held) ? [this.isMap ? native.get.call(raw, held) : held] : []
  }

  /** Runs a subclass's method on the real collection, then makes what it changed as tracked writes. */
  private callOnRaw(method: Method, args: unknown[], writes: boolean): unknown {
    const { native, raw } = this
    const entries = () => new Map(native.entries.call(raw))
    const before = entries()
    if (!writes) this.track(CONTENTS)
    try {
      return reactive(
        method.apply(
          raw,
          args.map((arg) => this.held(arg)),
        ),
      )
    } finally {
      const after = entries()
      const removed = [...before.keys()].filter((key) => !after.has(key))
      const added = [...after].filter(
        ([key, value]) => !before.has(key) || !Object.is(before.get(key), value),
      )
      // A lookup that fills in a default may run in a getter, which cannot write.
      if ((removed.length || added.length) && (writes || !__current_collecting())) {
        const fill = (from: typeof before) => {
          native.clear.call(raw)
          from.forEach((value, key) => this.store(key, value))
        }
        edit(() => {
          fill(before)
          for (const key of removed) this.remove(key)
          for (const [key, value] of added) this.put(key, value)
          fill(after)
        })
      }
    }
  }
}

const WRITERS = { set: true, add: true, delete: true, clear: true }

function createMethods(tracker: CollectionTracker): Record<PropertyKey, unknown> {
  const { raw, proxy, native } = tracker
  const read = (name: 'get' | 'has') => (key: unknown) => {
    tracker.track(toRaw(key))
    return reactive(native[name].call(raw, tracker.held(key)), tracker)
  }
  const iterate = (name: 'keys' | 'values' | 'entries') =>
    function* (): Generator<any> {
      tracker.track(name === 'keys' ? KEYS : CONTENTS)
      for (const [key, value] of native.entries.call(raw)) {
        if (name === 'keys') yield reactive(key)
        else if (name === 'values') yield reactive(value, tracker)
        else yield [reactive(key), reactive(value, tracker)]
      }
    }
  const entries = iterate('entries')
  const insert = (key: unknown, make: (key: unknown) => unknown) =>
    (tracker.holds(key) ? proxy : tracker.put(key, make(key))).get(key)
  return {
    get: read('get'),
    has: read('has'),
    set: (key: unknown, value: unknown) => tracker.put(key, value),
    add: (item: unknown) => tracker.put(item, undefined),
    delete: (key: unknown) => tracker.remove(key),
    clear: () => edit(() => tracker.forEach((_, key) => tracker.remove(key))),
    getOrInsert: (key: unknown, value: unknown) => insert(key, () => value),
    getOrInsertComputed: insert,
    keys: iterate('keys'),
    values: iterate('values'),
    entries,
    [Symbol.iterator]: tracker.isMap ? entries : iterate('values'),
    forEach(visit: Function, self: unknown) {
      for (const [key, value] of entries()) visit.call(self, value, key, proxy)
    },
  }
}
