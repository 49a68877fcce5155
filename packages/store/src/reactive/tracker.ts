import { exactBatch, fail, isTracking } from '@kairo/adapter-core'
import { __current_collecting, mutable } from 'kairo'
import { callEach } from '../call-each.ts'

/** Stands for which keys there are. */
export const KEYS = Symbol()
/** Stands for every key and every value. */
export const CONTENTS = Symbol()

/** Hears of each write to an object, with the values that left it and entered it. */
export type Listener = (tracker: Tracker, key: unknown, removed: unknown, added: unknown) => void

/** Finds a tracker by its object or by its proxy. */
export const trackers = new WeakMap<object, Tracker>()

const increment = (version: number) => version + 1

/** Knows who has read what from one object. Each key that was read has a Behavior of its version. */
export abstract class Tracker<T extends object = any> {
  declare readonly raw: T
  declare readonly proxy: T
  declare listeners: Set<Listener> | undefined
  declare protected cells: Map<unknown, ReturnType<typeof mutable<number>>> | undefined

  constructor(raw: T) {
    this.raw = raw
    this.proxy = new Proxy(raw, this as ProxyHandler<T>)
    this.listeners = undefined
    this.cells = undefined
    trackers.set(raw, this).set(this.proxy, this)
  }

  track(key: unknown): void {
    // A getter that runs during an edit still has to record its inputs.
    if (editing ? !__current_collecting() : !isTracking()) return
    let cell = this.cells?.get(key)
    if (!cell) (this.cells ??= new Map()).set(key, (cell = mutable(0)))
    void cell[0].value
  }

  /** Reports a write to `key`. `alsoChanged` lists other keys whose readers it concerns. */
  protected changed(key: unknown, removed: unknown, added: unknown, alsoChanged?: unknown[]): void {
    const { cells, listeners } = this
    if (listeners) for (const listener of [...listeners]) listener(this, key, removed, added)
    try {
      if (!cells) return
      if (!alsoChanged) return cells.get(key)?.[1](increment)
      exactBatch(() => {
        cells.get(key)?.[1](increment)
        for (const other of alsoChanged) cells.get(other)?.[1](increment)
      })
    } finally {
      if (afterWrite.size && !editing) finishWrite()
    }
  }

  /** Reports that `key` is gone, and drops its Behavior. Readers make a new one when they return. */
  protected deleted(key: unknown, removed: unknown): void {
    edit(() => {
      this.changed(key, removed, undefined, [KEYS, CONTENTS])
      this.cells?.delete(key)
    })
  }
}

let editing = 0

/** Callbacks to run once, when the write in progress is complete. */
export const afterWrite = new Set<() => void>()

/** Makes the steps of `fn` one write. What it reads on the way subscribes nobody. */
export function edit<T>(fn: () => T): T {
  try {
    return exactBatch(() => {
      editing++
      try {
        return fn()
      } finally {
        editing--
      }
    })
  } finally {
    if (afterWrite.size && !editing) finishWrite()
  }
}

function finishWrite(): void {
  const callbacks = [...afterWrite]
  afterWrite.clear()
  callEach(callbacks, (callback) => callback())
}

export function assertWritable(): void {
  if (__current_collecting())
    fail('A getter changed store state. Change it in an action, or work on a copy.')
}

export function toRaw<T>(value: T): T {
  return (typeof value === 'object' && trackers.get(value!)?.raw) || value
}
