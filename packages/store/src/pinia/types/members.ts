// What a definition's state, getters and actions become on its store.

import type { ComputedRef, UnwrapRef, WritableComputedRef } from 'vue'
import type { PiniaCustomStateProperties } from './store.ts'

/** Any state. */
export type StateTree = Record<PropertyKey, any>

export type _Method = (...args: any[]) => any
export type _ActionsTree = Record<string, _Method>
export type _GettersTree<S extends StateTree> = Record<
  string,
  ((state: StateOf<S>) => any) | (() => any)
>

/** State as it is read: with refs unwrapped, and with what plugins add. */
export type StateOf<S extends StateTree> = UnwrapRef<S> & UnwrapRef<PiniaCustomStateProperties<S>>

export type _DeepPartial<T> = { [Key in keyof T]?: _DeepPartial<T[Key]> }
export type _UnwrapAll<SS> = { [Key in keyof SS]: UnwrapRef<SS[Key]> }

type KeysOf<T, Kind> = keyof { [Key in keyof T as T[Key] extends Kind ? Key : never]: 0 }
type Part<SS, Keys> = SS extends undefined | void ? {} : Pick<SS, Keys & keyof SS>

export type _ExtractActionsFromSetupStore_Keys<SS> = KeysOf<SS, _Method>
export type _ExtractGettersFromSetupStore_Keys<SS> = KeysOf<
  SS,
  ComputedRef | WritableComputedRef<any>
>
export type _ExtractStateFromSetupStore_Keys<SS> = Exclude<
  keyof SS,
  _ExtractActionsFromSetupStore_Keys<SS> | _ExtractGettersFromSetupStore_Keys<SS>
>

export type _ExtractActionsFromSetupStore<SS> = Part<SS, _ExtractActionsFromSetupStore_Keys<SS>>
export type _ExtractGettersFromSetupStore<SS> = Part<SS, _ExtractGettersFromSetupStore_Keys<SS>>
export type _ExtractStateFromSetupStore<SS> = Part<SS, _ExtractStateFromSetupStore_Keys<SS>>

export type IsWritable<Getter> = Getter extends WritableComputedRef<any, any> ? true : false

type ValueOf<Getter> = Getter extends (...args: any[]) => infer Value ? Value : UnwrapRef<Getter>

export type WritableGetters<G> = {
  [Key in keyof G as true extends IsWritable<G[Key]> ? Key : never]: ValueOf<G[Key]>
}

export type _StoreWithGetters<G> = {
  readonly [Key in keyof G as true extends IsWritable<G[Key]> ? never : Key]: ValueOf<G[Key]>
} & WritableGetters<G>

export type _StoreWithActions<A> = {
  [Name in keyof A]: A[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : never
}
