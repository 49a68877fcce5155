// For components written with the Options API.

import type { Data } from '../reactive/data.ts'
import type { StoreDefinition } from './types/definition.ts'
import type {
  _MapActionsObjectReturn,
  _MapActionsReturn,
  _MapStateObjectReturn,
  _MapStateReturn,
  _MapWritableStateObjectReturn,
  _MapWritableStateReturn,
  _Spread,
  MapStoresCustomization,
  StateMapper,
  WritableKey,
} from './types/helpers.ts'
import type { StateTree } from './types/members.ts'
import type { Pinia } from './types/root.ts'

type Component = { $pinia?: Pinia }
type UseStore = ((pinia?: Pinia) => Data) & { $id: string }

let suffix = 'Store'

/** Changes what `mapStores` adds to each id. For the types, extend `MapStoresCustomization`. */
export function setMapStoreSuffix(
  next: MapStoresCustomization extends { suffix: infer Suffix extends string } ? Suffix : string,
): void {
  suffix = next
}

/** Makes a member for each name of a list, or for each entry of a record of new names. */
function mapKeys(keys: readonly string[] | Data, make: (source: any) => unknown): any {
  const entries = Array.isArray(keys) ? keys.map((key) => [key, key]) : Object.entries(keys)
  return Object.fromEntries(entries.map(([name, source]) => [name, make(source)]))
}

/** Computed properties that give whole stores: `this.cartStore`. */
export function mapStores<Stores extends any[]>(...stores: [...Stores]): _Spread<Stores> {
  const byName = stores.flat().map((useStore: UseStore) => [useStore.$id + suffix, useStore])
  return mapKeys(
    Object.fromEntries(byName),
    (useStore: UseStore) =>
      function (this: Component) {
        return useStore(this.$pinia)
      },
  )
}

/** Read-only computed properties for state and getters. A function is given the store. */
export function mapState<
  Id extends string,
  S extends StateTree,
  G,
  A,
  KeyMapper extends StateMapper<Id, S, G, A>,
>(
  useStore: StoreDefinition<Id, S, G, A>,
  keyMapper: KeyMapper,
): _MapStateObjectReturn<Id, S, G, A, KeyMapper>
export function mapState<
  Id extends string,
  S extends StateTree,
  G,
  A,
  Keys extends keyof S | keyof G,
>(useStore: StoreDefinition<Id, S, G, A>, keys: readonly Keys[]): _MapStateReturn<S, G, Keys>
export function mapState(useStore: UseStore, keys: Data): unknown {
  return mapKeys(
    keys,
    (source) =>
      function (this: Component) {
        const store = useStore(this.$pinia)
        return typeof source === 'function' ? source.call(this, store) : store[source]
      },
  )
}

/** @deprecated Use `mapState`, which this is. */
export const mapGetters: typeof mapState = mapState

/** Computed properties that can be assigned to, for state and writable getters. */
export function mapWritableState<
  Id extends string,
  S extends StateTree,
  G,
  A,
  KeyMapper extends Record<string, WritableKey<S, G>>,
>(
  useStore: StoreDefinition<Id, S, G, A>,
  keyMapper: KeyMapper,
): _MapWritableStateObjectReturn<S, G, KeyMapper>
export function mapWritableState<
  Id extends string,
  S extends StateTree,
  G,
  A,
  Keys extends WritableKey<S, G>,
>(
  useStore: StoreDefinition<Id, S, G, A>,
  keys: readonly Keys[],
): _MapWritableStateReturn<S, G, Keys>
export function mapWritableState(useStore: UseStore, keys: Data): unknown {
  return mapKeys(keys, (key) => ({
    get(this: Component) {
      return useStore(this.$pinia)[key]
    },
    set(this: Component, value: unknown) {
      useStore(this.$pinia)[key] = value
    },
  }))
}

/** Methods that call actions. */
export function mapActions<
  Id extends string,
  S extends StateTree,
  G,
  A,
  KeyMapper extends Record<string, keyof A>,
>(
  useStore: StoreDefinition<Id, S, G, A>,
  keyMapper: KeyMapper,
): _MapActionsObjectReturn<A, KeyMapper>
export function mapActions<Id extends string, S extends StateTree, G, A>(
  useStore: StoreDefinition<Id, S, G, A>,
  keys: readonly (keyof A)[],
): _MapActionsReturn<A>
export function mapActions(useStore: UseStore, keys: Data): unknown {
  return mapKeys(
    keys,
    (key) =>
      function (this: Component, ...args: unknown[]) {
        return useStore(this.$pinia)[key](...args)
      },
  )
}
