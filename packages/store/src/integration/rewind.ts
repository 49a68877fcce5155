// State is rewound in place, since a component that is hydrating may keep an object that it reads.

import { type Data, isData, isList, isPlainObject } from '../reactive/data.ts'
import type { Entry } from '../reactive/entries.ts'
import { equal } from '../reactive/equal.ts'
import { unobserved } from '../reactive/tracker.ts'
import type { BaseInstance } from '../store/base-instance.ts'
import { contentsOf, fill } from './entries.ts'

/** One object, with what it held, and what it was given to hold. */
interface Edit {
  target: any
  before: Entry[]
  shown: Entry[]
}

/** Makes a store hold `state` until the result is called. What is written in between is kept. */
export function rewindStore(instance: BaseInstance, state: Data): () => void {
  const live: Data = instance.exposed.$state
  const edits: Edit[] = []
  const release = instance.subscriptions?.hold()
  unobserved(() => rewind(live, { ...Object.fromEntries(contentsOf(live)), ...state }, edits))
  return () => {
    try {
      unobserved(() => edits.forEach(restore))
      instance.sync()
    } finally {
      release?.()
    }
  }
}

function rewind(target: any, state: any, edits: Edit[], seen = new Set<object>()): void {
  seen.add(target)
  const before = contentsOf(target)
  const held = new Map(before)
  const entries = contentsOf(state).map(([key, value]): Entry => {
    const live = held.get(key)
    if (seen.has(live) || !isSameThing(live, value, isList(target)))
      return [key, equal(live, value) ? live : value]
    rewind(live, value, edits, seen)
    return [key, live]
  })
  if (sameEntries(before, entries)) return
  fill(target, entries)
  edits.push({ target, before, shown: contentsOf(target) })
}

/** Whether `live` is a later form of `value`. In a list only an `id` can tell. */
function isSameThing(live: any, value: any, inList: boolean): boolean {
  if (!isData(live) || !isData(value)) return false
  if (!isPlainObject(value)) return !inList && live.constructor === value.constructor
  return isPlainObject(live) && live.id === value.id && !(inList && value.id === undefined)
}

function restore({ target, before, shown }: Edit): void {
  const now = contentsOf(target)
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

const sameEntries = (left: Entry[], right: Entry[]) =>
  left.length === right.length &&
  left.every(([key, value], at) => key === right[at]![0] && Object.is(value, right[at]![1]))
