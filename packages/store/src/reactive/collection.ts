import { reactive } from './reactive.ts'
import { assertWritable, CONTENTS, edit, KEYS, toRaw, Tracker } from './tracker.ts'

// Each method uses only what its own kind of collection has.
type Collection = Map<unknown, unknown> & Set<unknown>

/** The tracker and proxy handler of a Map or a Set. */
export class CollectionTracker extends Tracker<Collection> {
  readonly isMap = this.raw instanceof Map
  private readonly methods = createMethods(this)

  get(raw: any, key: PropertyKey): unknown {
    if (key === 'size') this.track(KEYS)
    const member = raw[key]
    if (typeof member !== 'function' || key === 'constructor') return member
    if (Object.hasOwn(this.methods, key)) return this.methods[key]
    // The rest only read, as `union` does.
    return (...args: unknown[]) => member.apply(new raw.constructor(this.proxy), args)
  }

  /** The form in which `key` is held: a collection may have been built from proxies. */
  held(key: unknown): unknown {
    return this.raw.has(reactive(key)) ? reactive(key) : toRaw(key)
  }

  put(key: unknown, value: unknown): Collection {
    const { raw } = this
    const held = this.held(key)
    const isNew = !raw.has(held)
    const old = raw.get?.(held)
    value = toRaw(value)
    if (isNew || !Object.is(toRaw(old), value)) {
      assertWritable()
      if (this.isMap) raw.set(held, value)
      else raw.add(held)
      this.changed(
        toRaw(key),
        old,
        this.isMap ? value : held,
        isNew ? [KEYS, CONTENTS] : [CONTENTS],
      )
    }
    return this.proxy
  }

  remove(key: unknown): boolean {
    const { raw } = this
    const held = this.held(key)
    if (!raw.has(held)) return false
    assertWritable()
    const old = this.isMap ? raw.get(held) : held
    raw.delete(held)
    this.deleted(toRaw(key), old)
    return true
  }
}

function createMethods(tracker: CollectionTracker): Record<PropertyKey, unknown> {
  const { raw, proxy } = tracker
  const read = (name: 'get' | 'has') => (key: unknown) => {
    tracker.track(toRaw(key))
    return reactive(raw[name](tracker.held(key)))
  }
  const iterate = (name: 'keys' | 'values' | 'entries') =>
    function* (): Generator<any> {
      tracker.track(name === 'keys' ? KEYS : CONTENTS)
      for (const item of raw[name]())
        yield name === 'entries' ? (item as unknown[]).map(reactive) : reactive(item)
    }
  const insert = (key: unknown, make: (key: unknown) => unknown) =>
    (proxy.has(key) ? proxy : tracker.put(key, make(key))).get(key)
  return {
    get: read('get'),
    has: read('has'),
    set: (key: unknown, value: unknown) => tracker.put(key, value),
    add: (item: unknown) => tracker.put(item, undefined),
    delete: (key: unknown) => tracker.remove(key),
    clear: () => edit(() => raw.forEach((_, key) => tracker.remove(key))),
    getOrInsert: (key: unknown, value: unknown) => insert(key, () => value),
    getOrInsertComputed: insert,
    keys: iterate('keys'),
    values: iterate('values'),
    entries: iterate('entries'),
    [Symbol.iterator]: iterate(tracker.isMap ? 'entries' : 'values'),
    forEach(visit: Function, self: unknown) {
      for (const [key, value] of proxy.entries()) visit.call(self, value, key, proxy)
    },
  }
}
