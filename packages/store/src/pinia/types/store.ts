// oxlint-disable no-unused-vars -- An interface can be extended only with the same type parameters.

import type { UnwrapRef, WatchOptions } from 'vue'
import type { CustomStoreProperties } from '../../types.ts'
import type { StoreOnActionListener, SubscriptionCallback } from './events.ts'
import type {
  _ActionsTree,
  _DeepPartial,
  _ExtractActionsFromSetupStore,
  _ExtractGettersFromSetupStore,
  _ExtractStateFromSetupStore,
  _GettersTree,
  _StoreWithGetters,
  StateTree,
} from './members.ts'
import type { Pinia } from './root.ts'

/** What plugins add to every store. Extend it with `declare module 'pinia'`. */
export interface PiniaCustomProperties<
  Id extends string = string,
  S extends StateTree = StateTree,
  G = _GettersTree<S>,
  A = _ActionsTree,
> {}

/** What plugins add to every store's `$state`. Extend it with `declare module 'pinia'`. */
export interface PiniaCustomStateProperties<S extends StateTree = StateTree> {}

export interface StoreProperties<Id extends string> {
  $id: Id
  /** The store's pinia. */
  _p: Pinia
  /** Where plugins list the properties that they add. */
  _customProperties: Set<string>
}

/** The members that every store has. */
export interface _StoreWithState<
  Id extends string,
  S extends StateTree,
  G,
  A,
> extends StoreProperties<Id> {
  /** The whole state. Assigning to it sets the given keys in one patch. */
  $state: UnwrapRef<S> & PiniaCustomStateProperties<S>
  /** Merges `changes` into the state, as one mutation. */
  $patch(changes: _DeepPartial<UnwrapRef<S>>): void
  /** Runs `change`, which must not be async, as one mutation. */
  $patch<Change extends (state: UnwrapRef<S>) => unknown>(
    change: ReturnType<Change> extends Promise<unknown> ? never : Change,
  ): void
  /** Gives an option store a new copy of its initial state. */
  $reset(): void
  /** Calls back after each change, until the result is called or, unless `detached`, its component ends. */
  $subscribe(
    callback: SubscriptionCallback<S>,
    options?: WatchOptions & { detached?: boolean },
  ): () => void
  /** Calls back before each action, until the result is called or, unless `detached`, its component ends. */
  $onAction(callback: StoreOnActionListener<Id, S, G, A>, detached?: boolean): () => void
  /** Ends the store. Its state stays in `pinia.state`, for the next use. */
  $dispose(): void
}

/** A store with state `S`, getters `G` and actions `A`. */
export type Store<
  Id extends string = string,
  S extends StateTree = {},
  G = {},
  A = {},
> = _StoreWithState<Id, S, G, A> &
  UnwrapRef<S> &
  _StoreWithGetters<G> &
  (_ActionsTree extends A ? {} : A) &
  PiniaCustomProperties<Id, S, G, A> &
  PiniaCustomStateProperties<S> &
  KairoProperties<S>

/** What kairo's plugins add, such as `$undo`. */
export type KairoProperties<S> = CustomStoreProperties<S>

/** Any store at all. */
export type StoreGeneric = Store<string, StateTree, _GettersTree<StateTree>, _ActionsTree>

type PartsOf<SS> = SS extends Store<string, infer S, infer G, infer A> ? [S, G, A] : undefined

export type RawState<SS> = PartsOf<SS> extends [infer S, any, any] ? S : {}
export type RawGetters<SS> = PartsOf<SS> extends [any, infer G, any] ? G : {}

/** The state of a store, or of what a setup returns. */
export type StoreState<SS> = UnwrapRef<
  PartsOf<SS> extends [infer S, any, any] ? S : _ExtractStateFromSetupStore<SS>
>
/** The getters of a store, or of what a setup returns. */
export type StoreGetters<SS> =
  PartsOf<SS> extends [any, infer G, any] ? _StoreWithGetters<G> : _ExtractGettersFromSetupStore<SS>
/** The actions of a store, or of what a setup returns. */
export type StoreActions<SS> =
  PartsOf<SS> extends [any, any, infer A] ? A : _ExtractActionsFromSetupStore<SS>
