import { noteWrite } from '@kairo/adapter-core'
import { ObjectTracker } from './object.ts'
import { reactive } from './reactive.ts'
import { findTracker } from './lookup.ts'
import { assertWritable, CONTENTS, edit, KEYS, toRaw, type Tracker } from './tracker.ts'

type Method = (this: unknown[], ...args: any[]) => any

const native = Array.prototype as unknown as Record<string, Method>
const methods = new Map<PropertyKey, Method>()
const WRITERS = 'push pop shift unshift splice sort reverse fill copyWithin'.split(' ')

/** Asks the class, since an array that is Vue's proxy answers with methods of its own. */
const methodOf = (array: unknown[], name: PropertyKey): Method => Object.getPrototypeOf(array)[name]

/** Replaces methods by ones that work on the plain array, which is far cheaper than index by index. */
function override(
  names: string,
  run: (tracker: ArrayTracker, args: any[], name: string) => unknown,
): void {
  for (const name of names.split(' ')) {
    const writes = WRITERS.includes(name)
    methods.set(name, function (...args) {
      const tracker = findTracker(this) as ArrayTracker | undefined
      if (!tracker) return native[name]!.apply(this, args)
      const method = methodOf(tracker.raw, name)
      if (writes) noteWrite()
      if (method === native[name] && Object.isExtensible(tracker.raw))
        return run(tracker, args, name)
      // A subclass's own method, and any method of a frozen array, goes through the proxy.
      const call = () => method.apply(this, args)
      return writes ? edit(call) : call()
    })
  }
}

/** Subscribes to the whole array at once. */
function readAll(tracker: Tracker<unknown[]>): unknown[] {
  tracker.track(CONTENTS)
  return tracker.raw
}

const HOLE = Symbol()
/** An item in the form in which items are compared. */
const itemAt = (items: unknown[], index: any) => (index in items ? toRaw(items[index]) : HOLE)
const proxied = (items: unknown[]) => items.map((item) => reactive(item))
const clamp = (value: number, most: number) => Math.max(0, Math.min(value, most))
const integer = (value: unknown) => Math.trunc(value as number) || 0

override('push unshift', (tracker, items, name) => {
  const { length } = tracker.raw
  tracker.splice(name === 'push' ? length : 0, 0, items)
  return length + items.length
})

override('pop shift', (tracker, _, name) => {
  const { length } = tracker.raw
  return length ? reactive(tracker.splice(name === 'pop' ? length - 1 : 0, 1, [])[0]) : undefined
})

override('splice', (tracker, args) => {
  const { length } = tracker.raw
  const from = integer(args[0])
  const start = clamp(from < 0 ? length + from : from, length)
  const count = args.length === 1 ? length : integer(args[1])
  return proxied(tracker.splice(start, clamp(count, length - start), args.slice(2)))
})

override('sort reverse fill copyWithin', (tracker, args, name) =>
  edit(() => {
    const { raw } = tracker
    const next = native[name]!.apply(proxied(raw), args)
    const same = (index: number) => Object.is(itemAt(raw, index), itemAt(next, index))
    let [start, end] = [0, raw.length]
    while (start < end && same(start)) start++
    while (start < end && same(end - 1)) end--
    tracker.splice(start, end - start, next.slice(start, end))
    return tracker.proxy
  }),
)

override(
  'forEach map flatMap every some filter find findLast findIndex findLastIndex',
  (tracker, [visit, self], name) => {
    const result = native[name]!.call(readAll(tracker), (item: unknown, index: number) =>
      visit.call(self, reactive(item, tracker), index, tracker.proxy),
    )
    if (name === 'filter') return proxied(result)
    return name.startsWith('find') ? reactive(result) : result
  },
)

override('reduce reduceRight', (tracker, [fold, ...initial], name) => {
  if (!initial.length) return native[name]!.call(tracker.proxy, fold)
  const step = (total: unknown, item: unknown, index: number) =>
    fold(total, reactive(item, tracker), index, tracker.proxy)
  return native[name]!.call(readAll(tracker), step, initial[0])
})

// An item is held as its plain object, or as its proxy in an array that `filter` or a spread made.
override('includes indexOf lastIndexOf', (tracker, [item, ...from], name) => {
  const raw = readAll(tracker)
  const sought = findTracker(item)
  if (!sought) return native[name]!.call(raw, item, ...from)
  const step = name === 'lastIndexOf' ? -1 : 1
  let index = from.length || step > 0 ? integer(from[0]) : -1
  if (index < 0) index += raw.length
  index = step > 0 ? Math.max(index, 0) : Math.min(index, raw.length - 1)
  for (; index >= 0 && index < raw.length; index += step) {
    const held = raw[index]
    if (held === sought.raw || findTracker(held) === sought) return name === 'includes' || index
  }
  return name === 'includes' ? false : -1
})

methods.set(Symbol.iterator, function* () {
  const tracker = findTracker(this)
  const iterate = methodOf(this, Symbol.iterator)
  if (!tracker || iterate !== native.values) return yield* iterate.call(this)
  for (const item of readAll(tracker)) yield reactive(item, tracker)
})

/** Well below the number of arguments that a call can take. */
const CHUNK = 10_000

export class ArrayTracker extends ObjectTracker<unknown[]> {
  override get(raw: unknown[], key: PropertyKey): unknown {
    return methods.get(key) ?? super.get(raw, key)
  }

  override set(raw: unknown[], key: PropertyKey, value: unknown): boolean {
    return key === 'length' ? this.resize(value) : super.set(raw, key, value)
  }

  override defineProperty(
    raw: unknown[],
    key: PropertyKey,
    descriptor: PropertyDescriptor,
  ): boolean {
    if (key === 'length' && 'value' in descriptor) this.resize(descriptor.value)
    return super.defineProperty(raw, key, descriptor)
  }

  override forEach(visit: (value: unknown, key: unknown) => void): void {
    native.forEach!.call(this.raw, visit)
  }

  /** Replaces `count` items from `start` on, as one write. Returns the items that were there. */
  splice(start: number, count: number, items: unknown[]): unknown[] {
    const { raw } = this
    const { length } = raw
    const added = items.map(toRaw)
    const removed: unknown[] = native.slice!.call(raw, start, start + count)
    const moves = added.length !== count
    const differs = (_: unknown, index: number) =>
      !Object.is(itemAt(added, index), itemAt(removed, index))
    if (!moves && added.findIndex(differs) < 0) return removed
    assertWritable()
    if (this.observers) this.record(start, removed, added)

    // Of the indexes that somebody has read, only those whose item changes are triggered.
    const end = moves ? Math.max(length, length - count + added.length) : start + count
    const read =
      this.keysRead(end - start)?.filter(
        (key): key is string => typeof key === 'string' && +key >= start,
      ) ?? Array.from({ length: end - start }, (_, index) => `${start + index}`)
    const before = read.map((key) => itemAt(raw, key))

    native.splice!.call(raw, start, count, ...added.slice(0, CHUNK))
    for (let done = CHUNK; done < added.length; done += CHUNK)
      native.splice!.call(raw, start + done, 0, ...added.slice(done, done + CHUNK))
    let holesChange = false
    for (let index = 0; index < added.length; index++) {
      if (!(index in added)) delete raw[start + index]
      holesChange ||= index in added !== index in removed
    }

    const changed = read.filter((key, index) => !Object.is(itemAt(raw, key), before[index]))
    const shape = moves ? [KEYS, 'length'] : holesChange ? [KEYS] : []
    this.trigger(CONTENTS, [...shape, ...changed])
    return removed
  }

  protected override record(key: unknown, removed: unknown[], added: unknown[]): void {
    const { length } = this.raw
    // Setting an index beyond the end changes the length too.
    if (typeof key === 'string' && +key >= length) super.record('length', [length], [+key + 1])
    super.record(key, removed, added)
  }

  protected override changed(key: PropertyKey, keysChanged: boolean): void {
    const isLast = keysChanged && key === `${this.raw.length - 1}`
    this.trigger(
      key,
      isLast ? [CONTENTS, KEYS, 'length'] : keysChanged ? [CONTENTS, KEYS] : [CONTENTS],
    )
  }

  private resize(value: unknown): boolean {
    const { raw } = this
    noteWrite()
    // Throws for an invalid length, as an array does.
    const { length } = Object.assign([], { length: value })
    if (length === raw.length) return true
    if (!Object.isExtensible(raw)) return Reflect.set(raw, 'length', length)
    if (length < raw.length) this.splice(length, raw.length - length, [])
    else {
      assertWritable()
      this.record('length', [raw.length], [length])
      raw.length = length
      this.trigger('length', [CONTENTS])
    }
    return true
  }
}
