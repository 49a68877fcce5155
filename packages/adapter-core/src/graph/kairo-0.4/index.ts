import { __current_collecting, Behavior, mutable, Scope, transaction, untrack } from 'kairo'
import type { Graph } from '../graph.ts'
import { capture, type Failure, unbox } from '../outcome.ts'
import { mendDerived } from './derived.ts'
import { installed, nodeOf, reportRead } from './internals.ts'
import { assertOneCopyUnderVitest } from './vitest.ts'
import { wrapValue } from './wrap-value.ts'

let flushing = false
let writeProbe: (() => boolean) | undefined

export const legacyGraph: Graph = {
  install(hooks) {
    installed.hooks = hooks
    wrapValue(
      Behavior,
      (read) =>
        function () {
          reportRead(this, false)
          return read.call(this)
        },
    )
    const { watch } = Behavior.prototype
    Behavior.prototype.watch = function (callback) {
      return watch.call(this, (value) => hooks.detach(() => callback(value)))
    }
    mendDerived()
  },

  observeSource: (behavior, listener) => legacyGraph.observe(behavior, listener),

  observe(behavior, listener) {
    const node = nodeOf(behavior)
    const onChange = () => {
      if (!node.announced) listener.invalidate()
      flush()
    }
    const stop = untrack(() => behavior.watch(onChange, onChange))
    ;(node.listeners ??= new Set()).add(listener)
    return { stop: () => void (node.listeners!.delete(listener) && stop()) }
  },

  // A throw would leave the transaction open for good. Ending one runs watchers, which must not
  // happen inside a derived value.
  transaction: (fn) => (__current_collecting() ? fn() : unbox(transaction(() => capture(fn)))),

  inTransaction: () => !!__current_collecting() || !(writeProbe ??= createWriteProbe())(),

  untrack: <T>(fn: () => T) => unbox(untrack<T | Failure>(capture, fn)),

  beginScope: (scope) => Scope.prototype.beginScope.call(scope),
  endScope: (end) => end(),

  // Its scopes expect a Bloom filter in their parent. This one rules nothing out.
  scopeFields: {
    injections_bloom: { buckets: [-1, -1, -1, -1, -1, -1, -1, -1], add() {}, test: () => true },
  },

  check() {
    if (process.env.NODE_ENV !== 'production') assertOneCopyUnderVitest()
  },
}

/** Runs the other watchers of this write, which ending any transaction does, and then the hook. */
function flush(): void {
  if (flushing) return
  flushing = true
  try {
    transaction(() => {})
  } finally {
    flushing = false
    installed.hooks.flush()
  }
}

/** Returns a function that tells whether a write made now is heard at once. */
function createWriteProbe(): () => boolean {
  const [probe, write] = mutable(0)
  let written = 0
  let heard = 0
  probe.watch((count) => void (heard = count))
  return () => (write(++written), heard === written)
}
