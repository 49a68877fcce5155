import { Behavior, transaction, untrack } from 'kairo'
import { fail } from '../errors.ts'
import type { Graph, Hooks, Listener, StoreGraph } from './graph.ts'

interface Internals {
  hooks: Partial<Hooks>
  Observer: new (behavior: Behavior<unknown>, listener: Listener) => { stop(): void }
  inTransaction(): boolean
}

const internals = (): Internals =>
  (Behavior as { __engine?: Internals }).__engine ??
  fail('The installed kairo is older than its adapters. Update @kairo/engine to their version.')

export const engineGraph: Graph = {
  install: (hooks) => Object.assign(internals().hooks, hooks),
  observe: (behavior, listener) => new (internals().Observer)(behavior, listener),
  transaction,
  inTransaction: () => internals().inTransaction(),
  untrack,
}

/** The engine's derived values are always current. */
export const engineStoreGraph: StoreGraph = { keepCurrent() {}, transaction }
