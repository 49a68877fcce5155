import { Behavior, transaction, untrack } from 'kairo'
import { fail } from '../errors.ts'
import type { Graph, Hooks, Listener, StoreGraph } from './graph.ts'

interface Internals {
  hooks: Partial<Hooks>
  Observer: new (behavior: Behavior<unknown>, listener: Listener) => { stop(): void }
  inTransaction: () => boolean
  swapScope: (scope: unknown) => unknown
}

export function createEngineGraph(): Graph {
  const { hooks, Observer, inTransaction, swapScope } =
    (Behavior as { __engine?: Internals }).__engine ?? ({} as Internals)
  if (!swapScope)
    fail('The installed kairo is older than its adapters. Update @kairo/engine to their version.')
  return {
    install: (own) => Object.assign(hooks, own),
    observe: (behavior, listener) => new Observer(behavior, listener),
    transaction,
    inTransaction,
    untrack,
    beginScope: swapScope,
    endScope: swapScope,
  }
}

/** The engine's derived values are always current. */
export const engineStoreGraph: StoreGraph = { keepCurrent() {}, transaction }
