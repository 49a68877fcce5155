// A Vue reactive object or a Solid store can change with no proxy of ours seeing it. So state holds a
// copy, one level at a time, and each change is made again in the copy, where everyone hears of it.

import { proxySupport, readHostState, untrackHosts } from '@kairo/adapter-core'
import type { ArrayTracker } from './array.ts'
import { emptyLike } from './copy.ts'
import { entriesOf, type Entry } from './entries.ts'
import { attachTracker, findTracker } from './lookup.ts'
import { reactive, trackerOf } from './reactive.ts'
import { afterWrite, edit, toRaw, type Tracker, type Write } from './tracker.ts'

type Entries = Map<unknown, unknown>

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

  let entries: Entries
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

  function copyChanges(before: Entries, after: Entries): void {
    edit(() =>
      pass(() => {
        if (Array.isArray(source))
          return (tracker as ArrayTracker).splice(0, tracker.raw.length, [...after.values()])
        for (const key of before.keys()) if (!after.has(key)) put(tracker.proxy, key, [])
        for (const [key, value] of after)
          if (!before.has(key) || before.get(key) !== value) put(tracker.proxy, key, [value])
      }),
    )
  }

  const read = () => (entries = readHostState(() => new Map(entriesOf(source)), onChange))
  const onChange = (): void => copyChanges(entries, read())
  for (const [key, value] of read()) put(tracker.raw, key, [value])

  /** Takes in what a write has caused in the source, through a setter, a getter or a watcher. */
  function catchUp(): void {
    const copied = rawEntriesOf(tracker.raw)
    const actual = untrackHosts(() => rawEntriesOf(source))
    const isCopied = ([key, value]: Entry) => copied.has(key) && Object.is(copied.get(key), value)
    if (copied.size !== actual.size || ![...actual].every(isCopied)) copyChanges(copied, actual)
  }

  // Solid's stores, and Vue's read-only objects, can be changed only by their owners.
  if (source.__v_raw && !source.__v_isReadonly)
    tracker.observe({
      onWrite: (write) =>
        pass(() => {
          writeBack(source, write)
          afterWrite.add(catchUp)
        }),
    })
  return tracker
}

/** Comparable between a source and its copy, and wraps no item that nobody has read. */
const rawEntriesOf = (holder: object): Entries =>
  new Map(entriesOf(holder).map(([key, value]) => [toRaw(key), toRaw(value)]))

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
  // Undo takes back the value of a getter too, which may have no setter.
  else if (values.length) Reflect.set(target, key, values[0])
  else delete target[key]
}
