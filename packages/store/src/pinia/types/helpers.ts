// What `storeToRefs` and the map helpers return.

import type { ComputedRef, ToRef, ToRefs, UnwrapRef, WritableComputedRef } from 'vue'
import type { _StoreWithGetters, IsWritable, StateTree, WritableGetters } from './members.ts'
import type { PiniaCustomStateProperties, RawGetters, RawState, Store } from './store.ts'

type StateRefs<S> = { [Key in keyof S]: ToRef<S[Key]> }
type GetterRefs<G, Values = _StoreWithGetters<G>> = {
  [Key in keyof G]: true extends IsWritable<G[Key]>
    ? WritableComputedRef<Values[Key & keyof Values]>
    : ComputedRef<Values[Key & keyof Values]>
}

export type StoreToRefs<SS> = SS extends unknown
  ? StateRefs<RawState<SS>> &
      GetterRefs<RawGetters<SS>> &
      ToRefs<PiniaCustomStateProperties<RawState<SS> & StateTree>>
  : never

/** Declare a `suffix` here, with `declare module 'pinia'`, to match `setMapStoreSuffix`. */
export interface MapStoresCustomization {}

type Suffix = MapStoresCustomization extends { suffix: infer Text extends string } ? Text : 'Store'

export type _StoreObject<S> = S extends { (): infer TheStore; $id: infer Id extends string }
  ? Record<`${Id}${Suffix}`, () => TheStore>
  : {}

export type _Spread<A extends readonly any[]> = A extends readonly [infer First, ...infer Rest]
  ? _StoreObject<First> & _Spread<Rest>
  : unknown

type ValueAt<S extends StateTree, G, Key> = Key extends keyof UnwrapRef<S>
  ? UnwrapRef<S>[Key]
  : _StoreWithGetters<G>[Key & keyof _StoreWithGetters<G>]

export type StateMapper<Id extends string, S extends StateTree, G, A> = Record<
  string,
  keyof S | keyof G | ((store: Store<Id, S, G, A>) => any)
>

export type _MapStateReturn<
  S extends StateTree,
  G,
  Keys extends keyof S | keyof G = keyof S | keyof G,
> = {
  [Key in Keys]: () => ValueAt<S, G, Key>
}

export type _MapStateObjectReturn<
  Id extends string,
  S extends StateTree,
  G,
  A,
  T extends StateMapper<Id, S, G, A> = {},
> = {
  [Name in keyof T]: () => T[Name] extends (store: any) => infer Value
    ? Value
    : ValueAt<S, G, T[Name]>
}

export type WritableKey<S, G> = keyof UnwrapRef<S> | keyof WritableGetters<G>

// The accessors are spelled out, since a user's declarations could not name a type for them.
export type _MapWritableStateReturn<S extends StateTree, G, Keys extends WritableKey<S, G>> = {
  [Key in Keys]: { get: () => ValueAt<S, G, Key>; set: (value: ValueAt<S, G, Key>) => any }
}

export type _MapWritableStateObjectReturn<
  S extends StateTree,
  G,
  KeyMapper extends Record<string, WritableKey<S, G>>,
> = {
  [Name in keyof KeyMapper]: {
    get: () => ValueAt<S, G, KeyMapper[Name]>
    set: (value: ValueAt<S, G, KeyMapper[Name]>) => any
  }
}

export type _MapActionsReturn<A> = { [Name in keyof A]: A[Name] }

export type _MapActionsObjectReturn<A, T extends Record<string, keyof A>> = {
  [Name in keyof T]: A[T[Name]]
}
