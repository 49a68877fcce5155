import { rethrow } from '../cleanup.ts'
import { collecting, depth } from './evaluate.ts'
import { clock, Flag, type Source } from './node.ts'
import { parkIfCrowded } from './parking.ts'
import { propagate, shallowPropagate } from './system.ts'
import { queued, runWatchers } from './watch.ts'

let openTransactions = 0
let retry: Source | undefined

/** A source that changes with the next write, whatever is written. */
export function retryAfterWrite(): Source {
  return (retry ??= {
    flags: Flag.Mutable,
    subs: undefined,
    subsTail: undefined,
    current: 0,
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

/** Tells the graph that `source` has changed. */
export function commit(source: Source): void {
  if (depth === 0) parkIfCrowded()
  invalidate(source)
  if (retry !== undefined) {
    invalidate(retry)
    retry = undefined
  }
  flush()
}

function invalidate(source: Source): void {
  source.changedAt = clock.lastWrite = ++clock.now
  const { subs } = source
  if (subs === undefined) return
  propagate(subs, false)
  shallowPropagate(subs)
}

/** Runs the woken watchers, unless a transaction or a derived value has yet to end. */
export function flush(): void {
  if (queued === 0 || openTransactions > 0 || depth > 0) return
  openTransactions++
  const errors = runWatchers()
  openTransactions--
  if (errors) rethrow(errors)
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
    openTransactions--
    try {
      flush()
    } catch (watcherError) {
      rethrow([error, watcherError])
    }
    throw error
  }
  openTransactions--
  flush()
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
