import { ObjectTracker } from './object.ts'
import { reactive } from './reactive.ts'
import { CONTENTS, edit, KEYS, trackers } from './tracker.ts'

type Method = (this: unknown[], ...args: any[]) => unknown

const native = Array.prototype as unknown as Record<string, Method>
const methods = new Map<PropertyKey, Method>()

function override(names: string, make: (method: Method, name: string) => Method): void {
  for (const name of names.split(' ')) methods.set(name, make(native[name]!, name))
}

/** Subscribes to the whole array at once, which is far cheaper than index by index. */
function readAll(array: unknown[]): unknown[] {
  const tracker = trackers.get(array)
  tracker?.track(CONTENTS)
  return tracker?.raw ?? array
}

override(
  'push pop shift unshift splice sort reverse fill copyWithin',
  (method) =>
    function (...args) {
      return edit(() => method.apply(this, args))
    },
)

override(
  'forEach map flatMap every some filter find findLast findIndex findLastIndex',
  (method, name) =>
    function (visit, self) {
      const result = method.call(readAll(this), (item: unknown, index: number) =>
        visit.call(self, reactive(item), index, this),
      )
      if (name === 'filter') return (result as unknown[]).map(reactive)
      return name.startsWith('find') ? reactive(result) : result
    },
)

override(
  'reduce reduceRight',
  (method) =>
    function (fold, ...initial) {
      if (!initial.length) return method.call(this, fold)
      const step = (total: unknown, item: unknown, index: number) =>
        fold(total, reactive(item), index, this)
      return method.call(readAll(this), step, initial[0])
    },
)

// Both sides are compared as proxies, so that an item is found by its plain object too.
override(
  'includes indexOf lastIndexOf',
  (method) =>
    function (item, ...from) {
      return method.call(readAll(this).map(reactive), reactive(item), ...from)
    },
)

methods.set(Symbol.iterator, function* () {
  for (const item of readAll(this)) yield reactive(item)
})

export class ArrayTracker extends ObjectTracker<unknown[]> {
  override get(raw: unknown[], key: PropertyKey): unknown {
    // Solid's lists read a symbol to say that they depend on every item.
    return (
      methods.get(key) ?? (typeof key === 'symbol' && this.track(CONTENTS), super.get(raw, key))
    )
  }

  protected override affectedBy(key: PropertyKey, value: unknown, isNew: boolean): unknown[] {
    const affected: unknown[] = [CONTENTS]
    if (isNew || key === 'length') affected.push(KEYS, 'length')
    if (key === 'length')
      for (let index = value as number; index < this.raw.length; index++) affected.push(`${index}`)
    return affected
  }
}
