// State is rewound in place, since a component that is hydrating may keep an object that it reads.

import { type Data, isData, isPlainObject, safeKeys } from '../reactive/data.ts'
import { equal } from '../reactive/equal.ts'
import { unobserved } from '../reactive/tracker.ts'
import type { Instance } from '../store/instance.ts'

type Entry = [key: any, value: any]

/** One object, with what it held, and what it was given to hold. */
interface Edit {
  target: any
  before: Entry[]
  shown: Entry[]
}

/** Makes a store hold `state` until the result is called. What is written in between is kept. */
export function rewindStore(instance: Instance, state: Data): () => void {
  const live: Data = instance.exposed.$state
  const edits: Edit[] = []
  const release = instance.subscriptions.hold()
  unobserved(() => rewind(live, { ...Object.fromEntries(entriesOf(live)), ...state }, edits))
  return () => {
    try {
      unobserved(() => edits.forEach(restore))
      instance.sync()
    } finally {
      release()
    }
  }
}

function rewind(target: any, state: any, edits: Edit[], seen = new Set<object>()): void {
  seen.add(target)
  const before = entriesOf(target)
  const held = new Map(before)
  const entries = entriesOf(state).map(([key, value]): Entry => {
    const live = held.get(key)
    if (seen.has(live) || !isSameThing(live, value, isList(target)))
      return [key, equal(live, value) ? live : value]
    rewind(live, value, edits, seen)
    return [key, live]
  })
  if (sameEntries(before, entries)) return
  fill(target, entries)
  edits.push({ target, before, shown: entriesOf(target) })
}

/** Whether `live` is a later form of `value`. In a list only an `id` can tell. */
function isSameThing(live: any, value: any, inList: boolean): boolean {
  if (!isData(live) || !isData(value)) return false
  if (!isPlainObject(value)) return !inList && live.constructor === value.constructor
  return isPlainObject(live) && live.id === value.id && !(inList && value.id === undefined)
}

function restore({ target, before, shown }: Edit): void {
  const now = entriesOf(target)
  if (sameEntries(now, shown)) return fill(target, before)
  if (isList(target)) {
    const removed = shown.map(([, value]) => value)
    const added = now.filter(([, value]) => !takeFrom(removed, value))
    return fill(target, [...before.filter(([, value]) => !takeFrom(removed, value)), ...added])
  }
  const [merged, old, current] = [new Map(before), new Map(shown), new Map(now)]
  for (const key of old.keys()) if (!current.has(key)) merged.delete(key)
  // A setup that writes what it wrote on the server has changed nothing.
  for (const [key, value] of current)
    if (!old.has(key) || !equal(old.get(key), value)) merged.set(key, value)
  fill(target, [...merged])
}

function takeFrom(values: unknown[], value: unknown): boolean {
  const index = values.findIndex((other) => equal(other, value))
  if (index >= 0) values.splice(index, 1)
  return index >= 0
}

const isList = (value: unknown) => Array.isArray(value) || value instanceof Set

const sameEntries = (left: Entry[], right: Entry[]) =>
  left.length === right.length &&
  left.every(([key, value], at) => key === right[at]![0] && Object.is(value, right[at]![1]))

function entriesOf(holder: any): Entry[] {
  if (holder instanceof Map) return [...holder]
  if (isList(holder)) return [...[...holder].entries()]
  return safeKeys(holder)
    .filter((key) => !isAccessor(holder, key))
    .map((key) => [key, holder[key]])
}

const isAccessor = (holder: object, key: string) =>
  !!Object.getOwnPropertyDescriptor(holder, key)?.get

function fill(target: any, entries: Entry[]): void {
  if (Array.isArray(target)) {
    for (const [index, [, value]] of entries.entries()) target[index] = value
    target.length = entries.length
  } else if (target instanceof Set) {
    target.clear()
    for (const [, value] of entries) target.add(value)
  } else if (target instanceof Map) {
    target.clear()
    for (const [key, value] of entries) target.set(key, value)
  } else {
    // A key can only be added last, so those that are out of order are removed first.
    let kept = 0
    for (const [key] of entriesOf(target)) {
      if (key === entries[kept]?.[0]) kept++
      else delete target[key]
    }
    for (const [key, value] of entries)
      if (!Object.hasOwn(target, key) || !Object.is(target[key], value)) target[key] = value
  }
}
