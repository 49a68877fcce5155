import type { Link } from 'alien-signals/system'
import { Handler } from '../cleanup.ts'
import { refresh, refreshDetached } from './evaluate.ts'
import { type Derived, Flag, isDerived, same, type Source } from './node.ts'
import { link, unlink } from './system.ts'

/** Watchers that still wake each other after this many turns never will stop. */
const MAX_ROUNDS = 100_000

const queue: (Watcher | undefined)[] = []
export let queued = 0
let inOrder = true
let lastQueuedId = 0
let nextId = 0

export class Watcher<T = any> extends Handler<T> {
  flags: number = Flag.Watching
  deps: Link | undefined = undefined
  depsTail: Link | undefined = undefined
  readonly id = ++nextId
  /** What it last knew of: the value or the error, or else the time of the change. */
  private seen: unknown

  constructor(
    source: Source<T>,
    callback: (value: T) => unknown,
    private readonly onError: ((error: unknown) => void) | undefined,
  ) {
    super(callback)
    if (source.flags & (Flag.Stale | Flag.Parked) && isDerived(source)) refreshDetached(source)
    const outcome = settle(source)
    this.seen = source.flags & Flag.InPlace ? source.changedAt : outcome
    link(source, this, 0)
  }

  run(): void {
    if (this.deps === undefined) return
    const source = this.deps.dep as Source<T>
    const outcome = settle(source)
    this.flags = Flag.Watching
    const news = source.flags & Flag.InPlace ? source.changedAt : outcome
    if (this.closed || same(news, this.seen)) return
    this.seen = news
    if (!(source.flags & Flag.Failed)) this.call(source.current)
    else if (this.onError) this.onError(outcome)
    else throw outcome
  }

  notify(): void {
    this.flags &= ~Flag.Watching
    if (this.id < lastQueuedId) inOrder = false
    lastQueuedId = this.id
    queue[queued++] = this
  }

  stop(): void {
    if (this.deps !== undefined) unlink(this.deps, this)
    this.close()
  }
}

function settle(source: Source): unknown {
  if (source.flags & (Flag.Stale | Flag.Parked) && isDerived(source)) refresh(source)
  return source.flags & Flag.Failed ? (source as Derived).error : source.current
}

/** Runs the woken watchers, oldest first, then those that they woke. Returns what they threw. */
export function runWatchers(): unknown[] | undefined {
  let errors: unknown[] | undefined
  for (let next = 0, round = 0; next < queued; round++) {
    const end = queued
    if (!inOrder) sortQueue(next, end)
    inOrder = true
    lastQueuedId = 0
    while (next < end) {
      const watcher = queue[next]!
      queue[next++] = undefined
      try {
        if (round < MAX_ROUNDS) watcher.run()
        else abandon(watcher)
      } catch (error) {
        ;(errors ??= []).push(error)
      }
    }
  }
  queued = 0
  return errors
}

function sortQueue(start: number, end: number): void {
  let round = queue.slice(start, end) as Watcher[]
  let first = nextId
  let last = 0
  for (const { id } of round) {
    if (id < first) first = id
    if (id > last) last = id
  }
  if (last - first > round.length * 8) {
    round.sort((a, b) => a.id - b.id)
  } else {
    // Watchers that wake together were mostly made together, and then need no comparing.
    const byId: Watcher[] = Array(last - first + 1)
    for (const watcher of round) byId[watcher.id - first] = watcher
    round = byId
  }
  for (const watcher of round) if (watcher !== undefined) queue[start++] = watcher
}

function abandon(watcher: Watcher): never {
  if (watcher.deps) settle(watcher.deps.dep as Source)
  watcher.flags = Flag.Watching
  throw new Error(
    '[kairo] Watchers keep writing to the Behaviors that wake them. Derive the value with computed(), or write only until it settles.',
  )
}
