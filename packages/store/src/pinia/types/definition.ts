// oxlint-disable no-unused-vars -- An interface can be extended only with the same type parameters.

import type { KairoRoot } from '@kairo/adapter-core'
import type { UnwrapRef } from 'vue'
import type { CustomStoreOptions } from '../../types.ts'
import type {
  _ActionsTree,
  _ExtractActionsFromSetupStore,
  _ExtractGettersFromSetupStore,
  _ExtractStateFromSetupStore,
  _GettersTree,
  _Method,
  _StoreWithGetters,
  StateTree,
} from './members.ts'
import type { _StoreWithState, KairoProperties, PiniaCustomProperties, Store } from './store.ts'

/** The options that plugins read, for both kinds of store. Extend it with `declare module 'pinia'`. */
export interface DefineStoreOptionsBase<S extends StateTree, Store> {}

/** The options of kairo's plugins, such as `undo`, less those that a Pinia plugin has claimed. */
export type KairoOptions<S> = Omit<CustomStoreOptions<S>, keyof DefineStoreOptionsBase<{}, {}>>

export interface DefineStoreOptions<
  Id extends string,
  S extends StateTree,
  G,
  A,
> extends DefineStoreOptionsBase<S, Store<Id, S, G, A>> {
  id: Id
  state?: () => S
  getters?: G &
    _GettersTree<S> &
    ThisType<UnwrapRef<S> & _StoreWithGetters<G> & PiniaCustomProperties & KairoProperties<S>>
  actions?: A &
    ThisType<
      A &
        UnwrapRef<S> &
        _StoreWithState<Id, S, G, A> &
        _StoreWithGetters<G> &
        PiniaCustomProperties &
        KairoProperties<S>
    >
  /** Called when the root already has state for the store, to set up what cannot be copied. */
  hydrate?(storeState: UnwrapRef<S>, initialState: UnwrapRef<S>): void
}

export interface DefineSetupStoreOptions<
  Id extends string,
  S extends StateTree,
  G,
  A,
> extends DefineStoreOptionsBase<S, Store<Id, S, G, A>> {
  /** Filled in for plugins, from what the setup returns. */
  actions?: A
}

/** The options as a plugin gets them. */
export interface DefineStoreOptionsInPlugin<
  Id extends string,
  S extends StateTree,
  G,
  A,
> extends Omit<DefineStoreOptions<Id, S, G, A>, 'id' | 'actions'> {
  actions: A
}

export interface SetupHelpers {
  /** Makes `$onAction` hear of calls from inside the setup too. */
  action: <Body extends _Method>(body: Body, name?: string) => Body
}

/** What `defineStore` returns. */
export interface StoreDefinition<
  Id extends string = string,
  S extends StateTree = StateTree,
  G = _GettersTree<S>,
  A = _ActionsTree,
> {
  /** Finds the store in `pinia`, which may be any kairo root, or else in the active one. */
  (pinia?: KairoRoot | null): Store<Id, S, G, A>
  $id: Id
}

/** What `defineStore` returns for a setup that returns `SS`. */
export interface SetupStoreDefinition<Id extends string, SS> extends StoreDefinition<
  Id,
  _ExtractStateFromSetupStore<SS>,
  _ExtractGettersFromSetupStore<SS>,
  _ExtractActionsFromSetupStore<SS>
> {}
