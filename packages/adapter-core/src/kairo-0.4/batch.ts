import { __current_collecting, mutable, transaction, untrack } from 'kairo'
import { capture, type Failure, isLegacy, unbox } from './internals.ts'

/** `transaction`, which in 0.4.0 stays open for good after a throw. */
export function batch<T>(fn: () => T): T {
  if (!isLegacy) return transaction(fn)
  // Ending a transaction there runs watchers, which must not happen inside a derived value.
  return __current_collecting() ? fn() : unbox(transaction(() => capture(fn)))
}

/** `untrack`, which in 0.4.0 stays in force for good after a throw. */
export function untracked<T>(fn: () => T): T {
  return unbox(untrack<T | Failure>(capture, fn))
}

/** A function for a watcher to call. It calls `fn` once the other watchers of that write have run. */
export function afterWatchers(fn: () => void): () => void {
  if (isLegacy) {
    return () => {
      // 0.4.0 runs them as soon as any transaction ends.
      try {
        transaction(() => {})
      } finally {
        fn()
      }
    }
  }
  const [turn, setTurn] = mutable(0)
  let turns = 0
  turn.watch(() => void fn())
  return () => setTurn(++turns)
}
