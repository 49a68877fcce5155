// A Vue reactive object or a Solid store can change with no proxy of ours seeing it. So state holds a
// copy, one level at a time, and each change is made again in the copy, where everyone hears of it.

import { proxySupport, readHostState } from '@kairo/adapter-core'
import type { ArrayTracker } from './array.ts'
import { emptyLike } from './copy.ts'
import { entriesOf } from './entries.ts'
import { attachTracker, findTracker } from './lookup.ts'
import { reactive, trackerOf } from './reactive.ts'
import { edit, type Tracker, type Write } from './tracker.ts'

export function isForeign(value: any): boolean {
  return !!value.__v_raw || proxySupport().some((host) => host.isProxy(value))
}

/** The tracker of the copy. From now on `toRaw(source)` is the copy too. */
export function followForeign(source: any): Tracker | undefined {
  // A Pinia store is held as it is, like any other store.
  if (source.$patch) return
  const tracker = trackerOf(emptyLike(source))!
  tracker.foreign = source
  attachTracker(source, tracker)

  let entries = new Map<unknown, unknown>()
  /** Whether a change is being passed on, and so is not to be passed back. */
  let passing = false
  function pass(write: () => void): void {
    if (passing) return
    passing = true
    try {
      write()
    } finally {
      passing = false
    }
  }

  const read = () => (entries = readHostState(() => new Map(entriesOf(source)), onChange))
  function onChange(): void {
    const before = entries
    read()
    edit(() =>
      pass(() => {
        if (Array.isArray(source))
          return (tracker as ArrayTracker).splice(0, tracker.raw.length, [...entries.values()])
        for (const key of before.keys()) if (!entries.has(key)) put(tracker.proxy, key, [])
        for (const [key, value] of entries)
          if (!before.has(key) || before.get(key) !== value) put(tracker.proxy, key, [value])
      }),
    )
  }
  for (const [key, value] of read()) put(tracker.raw, key, [value])

  // Solid's stores, and Vue's read-only objects, can be changed only by their owners.
  if (source.__v_raw && !source.__v_isReadonly)
    tracker.observe({ onWrite: (write) => pass(() => writeBack(source, write)) })
  return tracker
}

function writeBack(source: any, { key, removed, added }: Write): void {
  const values = added.map((value) => findTracker(value)?.foreign ?? reactive(value))
  if (Array.isArray(source) && typeof key === 'number')
    source.splice(key, removed.length, ...values)
  else put(source, findTracker(key)?.foreign ?? key, values)
}

/** Sets `key` to the one value in `values`, or removes it if there is none. */
function put(target: any, key: any, values: unknown[]): void {
  if (target instanceof Set) target[values.length ? 'add' : 'delete'](values[0] ?? key)
  else if (target instanceof Map) target[values.length ? 'set' : 'delete'](key, values[0])
  else if (values.length) target[key] = values[0]
  else delete target[key]
}
