import {
  fail,
  findRootedScope,
  getEnteredScope,
  getRootScope,
  type KairoRoot,
} from '@kairo/adapter-core'
import { type Definition, definitions } from './store/base-instance.ts'
import { KairoInstance } from './store/instance.ts'
import { findStore } from './store/registry.ts'
import type {
  AnyStore,
  CustomStoreOptions,
  GetterFunctions,
  GetterValues,
  SetupState,
  SetupStore,
  Store,
  StoreOptions,
  UseStore,
} from './types.ts'

/**
 * Defines a store, and returns the function that finds it. Each root has its own instance.
 *
 * @example
 * const useCounter = defineStore('counter', {
 *   state: () => ({ count: 0 }),
 *   getters: { double: (state) => state.count * 2 },
 *   actions: { increment() { this.count++ } },
 * })
 */
export function defineStore<Id extends string, R extends object>(
  id: Id,
  setup: () => R,
  options?: CustomStoreOptions<SetupState<R>>,
): UseStore<SetupStore<Id, R>>
export function defineStore<
  Id extends string,
  S extends object = {},
  G extends GetterFunctions<S> = {},
  A = {},
>(id: Id, options: StoreOptions<Id, S, G, A>): UseStore<Store<Id, S, GetterValues<G>, A>>
export function defineStore(id: string, body: any, setupOptions = {}): unknown {
  if (typeof id !== 'string' || !body)
    fail("defineStore() takes an id, then options or a setup: defineStore('cart', { … }).")
  const [setup, options] = typeof body === 'function' ? [body, setupOptions] : [undefined, body]
  const definition: Definition = { id, setup, options, Instance: KairoInstance }
  const useStore = (root?: KairoRoot) =>
    findStore(definition, root ? getRootScope(root) : findRootedScope()).exposed
  useStore.$id = id
  definitions.set(useStore, definition)
  return useStore
}

/**
 * Gives the current component and those below it their own instance of a store, which ends with it.
 *
 * @example
 * const Editor = withKairo(() => {
 *   const draft = provideStore(useDraft)
 *   return () => <Fields />
 * })
 */
export function provideStore<TheStore extends AnyStore>(useStore: UseStore<TheStore>): TheStore {
  const definition =
    definitions.get(useStore) ?? fail('provideStore() takes what defineStore() returned, uncalled.')
  const scope =
    getEnteredScope() ??
    fail(
      'provideStore() was called outside a kairo setup. Call it in withKairo(), setupKairo() or useKairo().',
    )
  return findStore(definition, scope, true).exposed as TheStore
}
