import { rethrow } from '../cleanup.ts'
import { collecting, depth } from './evaluate.ts'
import { hooks } from './hooks.ts'
import { clock, Flag, same, type Source } from './node.ts'
import { parkIfCrowded } from './parking.ts'
import { propagate, shallowPropagate } from './system.ts'
import { queued, runWatchers } from './watch.ts'

let openTransactions = 0
let flushing = false
let flushRequested = false
let retry: Source | undefined
/** The sources that the open transaction has written. */
const written: Source[] = []

export const inTransaction = (): boolean => openTransactions > 0

/** A source that changes with the next write, whatever is written. */
export function retryAfterWrite(): Source {
  return (retry ??= {
    flags: Flag.Mutable,
    subs: undefined,
    subsTail: undefined,
    current: 0,
    before: undefined,
    changedAt: 0,
  })
}

/** Refuses a write from a derived value. Under `untrack` it may write what it does not read. */
export function assertWritable(source: Source): void {
  if (depth > 0 && (collecting !== undefined || feedsRunningValue(source))) {
    throw new Error(
      '[kairo] A derived value wrote to a Behavior. Move the write to an event handler, an effect or a watcher.',
    )
  }
}

function feedsRunningValue(source: Source): boolean {
  const reached = new Set([source])
  for (const node of reached) {
    if (node.flags & Flag.Running) return true
    for (let link = node.subs; link; link = link.nextSub) reached.add(link.sub as Source)
  }
  return false
}

/** Tells the graph that `source` has changed, from `before` unless it changes in place. */
export function commit(source: Source, before?: unknown): void {
  if (depth === 0) parkIfCrowded()
  if (openTransactions === 0 || source.flags & Flag.InPlace) invalidate(source)
  else invalidateProvisionally(source, before)
  if (retry !== undefined) {
    invalidate(retry)
    retry = undefined
  }
  for (let view = source.__subscription; view !== undefined; view = view.next) {
    view.invalidate()
    flushRequested = true
  }
  hooks.write?.()
  flush()
}

function invalidate(source: Source): void {
  source.changedAt = clock.lastWrite = ++clock.now
  const { subs } = source
  if (subs === undefined) return
  propagate(subs, false)
  shallowPropagate(subs)
}

// Readers are told only that it may have changed, since the transaction may change it back.
function invalidateProvisionally(source: Source, before: unknown): void {
  if (!(source.flags & Flag.Dirty)) {
    source.flags |= Flag.Dirty
    source.before = before
    written.push(source)
  }
  clock.lastWrite = ++clock.now
  if (source.subs !== undefined) propagate(source.subs, false)
}

/** Decides whether a source that a transaction has written has changed. If so, tells its readers. */
export function confirm(source: Source): boolean {
  const changed = !!(source.flags & Flag.Dirty) && !same(source.current, source.before)
  source.flags &= ~Flag.Dirty
  source.before = undefined
  if (!changed) return false
  source.changedAt = ++clock.now
  if (source.subs !== undefined) shallowPropagate(source.subs)
  return true
}

export function requestFlush(): void {
  flushRequested = true
}

/** Runs the woken watchers, unless a transaction or a derived value has yet to end. */
export function flush(): void {
  if ((queued === 0 && !flushRequested) || openTransactions > 0 || flushing || depth > 0) return
  flushRequested = false
  if (hooks.flush) hooks.flush(queued > 0 ? runQueue : undefined)
  else runQueue()
}

function runQueue(): void {
  flushing = true
  const errors = runWatchers()
  flushing = flushRequested = false
  if (errors) rethrow(errors)
}

function endTransaction(): void {
  if (--openTransactions > 0) return
  while (written.length) confirm(written.pop()!)
  flush()
}

/**
 * Runs `fn`, holding watchers back until it ends. Reads inside it are current. If it throws, the
 * writes it has made stand, and their watchers run.
 */
export function transaction<T>(fn: () => T): T {
  let result: T
  openTransactions++
  try {
    result = fn()
  } catch (error) {
    try {
      endTransaction()
    } catch (watcherError) {
      rethrow([error, watcherError])
    }
    throw error
  }
  endTransaction()
  return result
}

/** Wraps `fn` so that each call is one transaction. */
export function action<Fn extends (...args: any[]) => any>(
  fn: Fn,
): (...args: Parameters<Fn>) => ReturnType<Fn> {
  return function (this: unknown, ...args) {
    return transaction(() => fn.apply(this, args))
  }
}
