import { batch as asOneWrite, fail, isTracking, noteWrite, untrackHosts } from '@kairo/adapter-core'
import { __current_collecting, computed, mutable } from 'kairo'
import { callEach } from '../call-each.ts'
import { attachTracker, findTracker } from './lookup.ts'

/** Stands for which keys there are. */
export const KEYS = Symbol()
/** Stands for every key and every value. */
export const CONTENTS = Symbol()

/**
 * One change to one object. Under a key, `removed` and `added` hold one value, or none where the
 * key is absent. In an array a numeric key makes it a splice at that index.
 */
export interface Write {
  target: Tracker
  key: unknown
  removed: unknown[]
  added: unknown[]
}

export interface Observer {
  /** Hears of a write just before it is made. */
  onWrite(write: Write): void
  /** Hears of a child that was put in the plain object, where no proxy saw it. */
  onFound?(child: Tracker): void
}

/** A Behavior of the version of one key, and its setter. */
type Cell = ReturnType<typeof mutable<number>>

const increment = (version: number) => version + 1
const bump = (cell: Cell | undefined) => cell?.[1](increment)

/** How many absent keys of one object get a cell of their own. */
const MAX_MISSES = 64

function bucketOf(key: unknown): number {
  let hash = 0
  for (const character of String(key)) hash = (hash * 31 + character.charCodeAt(0)) % 251
  return hash
}

/** Knows who has read what from one object, and is the handler of its proxy. */
export abstract class Tracker<T extends object = any> {
  declare readonly raw: T
  declare readonly proxy: T
  /** Replaced, never edited, so that observers can come and go during a write. */
  declare observers: readonly Observer[] | undefined
  /** What Vue's `toRaw` gives. */
  declare vueRaw: T | undefined
  /** The host's reactive object that `raw` is a copy of. */
  declare foreign?: T
  /** The first name that was read, and its cell. Many objects need no more, and so no Map. */
  declare private firstKey: string | undefined
  declare private firstCell: Cell | undefined
  declare private cells: Map<unknown, Cell> | undefined
  declare private misses: number
  /** The cells of keys that are objects, which a lookup must not keep alive. */
  declare private weakCells?: WeakMap<object, Cell>
  /** Cells shared by the absent keys beyond `MAX_MISSES`. */
  declare private buckets?: Cell[]

  constructor(raw: T) {
    this.raw = raw
    this.proxy = new Proxy(raw, this as ProxyHandler<T>)
    this.observers = this.vueRaw = this.firstKey = this.firstCell = this.cells = undefined
    this.misses = 0
    attachTracker(raw, this)
    attachTracker(this.proxy, this)
  }

  abstract get(raw: T, key: PropertyKey): unknown

  /** Whether `key` is there. Subscribes nobody. */
  abstract holds(key: unknown): boolean

  /** The keys and the values that are state. Subscribes nobody, and runs no getter. */
  abstract forEach(visit: (value: unknown, key: unknown) => void): void

  observe(observer: Observer): void {
    this.observers = this.observers ? [...this.observers, observer] : [observer]
  }

  unobserve(observer: Observer): void {
    const others = this.observers?.filter((other) => other !== observer)
    this.observers = others?.length ? others : undefined
  }

  track(key: unknown): void {
    if (isTracking()) void (this.cellOf(key)?.[0] ?? this.sourceOf(key)).value
  }

  /** Re-runs the readers of `key` and of `others`, once each. */
  trigger(key: unknown, others?: unknown[]): void {
    try {
      if (!others) return bump(this.cellOf(key))
      if (!this.firstCell && !this.cells && !this.weakCells && !this.buckets) return
      asOneWrite(() => {
        for (const changed of [key, ...others]) {
          const cell = this.cellOf(changed)
          // Readers make a new cell when they return.
          if (cell && !this.isPresent(changed)) this.cells?.delete(changed)
          bump(cell)
          if (this.buckets && !isObject(changed)) bump(this.buckets[bucketOf(changed)])
        }
      })
    } finally {
      if (afterWrite.size && !editing) finishWrite()
    }
  }

  protected record(key: unknown, removed: unknown[], added: unknown[]): void {
    if (muted) return
    const write = { target: this, key, removed, added }
    for (const observer of this.observers ?? []) observer.onWrite(write)
  }

  /** The keys that have been read, unless there are more than `most`, or they are not all known. */
  protected keysRead(most: number): unknown[] | undefined {
    const { firstKey, cells, buckets } = this
    if (!buckets && (cells?.size ?? 0) < most) return [firstKey, ...(cells?.keys() ?? [])]
  }

  private isPresent(key: unknown): boolean {
    return key === KEYS || key === CONTENTS || this.holds(key)
  }

  private cellOf(key: unknown): Cell | undefined {
    if (key === this.firstKey && this.firstCell) return this.firstCell
    return isObject(key) ? this.weakCells?.get(key) : this.cells?.get(key)
  }

  private sourceOf(key: unknown): { value: unknown } {
    if (isObject(key) || this.isPresent(key) || this.misses++ < MAX_MISSES) {
      const cell = mutable(0)
      if (isObject(key)) (this.weakCells ??= new WeakMap()).set(key, cell)
      else if (this.firstCell || typeof key !== 'string') (this.cells ??= new Map()).set(key, cell)
      else {
        this.firstKey = key
        this.firstCell = cell
      }
      return cell[0]
    }
    // Nothing tells a cell that its readers have gone, but a derived value goes with them.
    const [version] = ((this.buckets ??= [])[bucketOf(key)] ??= mutable(0))
    return computed(() => (void version.value, this.holds(key)))
  }
}

let editing = 0
let muted = false

/** Runs `fn`, whose writes reach readers but no observer. The caller has to reverse them likewise. */
export function unobserved(fn: () => void): void {
  batch(() => {
    muted = true
    try {
      fn()
    } finally {
      muted = false
    }
  })
}

/** Callbacks to run once, when the write in progress is complete. */
export const afterWrite = new Set<() => void>()

/** Makes the steps of `fn` one write. What it reads on the way does not subscribe the caller. */
export function edit<T>(fn: () => T): T {
  try {
    return batch(() => {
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

/** Runs `fn` as one transaction that does not subscribe the caller. */
export function batch<T>(fn: () => T): T {
  noteWrite()
  return untrackHosts(() => asOneWrite(fn))
}

function finishWrite(): void {
  const callbacks = [...afterWrite]
  afterWrite.clear()
  callEach(callbacks, (callback) => callback())
}

export function assertWritable(): void {
  noteWrite()
  if (__current_collecting())
    fail('A getter changed store state. Change it in an action, or work on a copy.')
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? !!value : typeof value === 'function'
}

export function toRaw<T>(value: T): T {
  return findTracker(value)?.raw ?? value
}
