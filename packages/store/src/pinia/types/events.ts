// What `$subscribe` and `$onAction` report.

import type { DebuggerEvent, UnwrapRef } from 'vue'
import type { _ActionsTree, _DeepPartial, StateTree } from './members.ts'
import type { Store, StoreGeneric } from './store.ts'

/** How state was changed. */
export enum MutationType {
  /** `store.count++` */
  direct = 'direct',
  /** `store.$patch({ count: 1 })` */
  patchObject = 'patch object',
  /** `store.$patch((state) => state.count++)` */
  patchFunction = 'patch function',
}

export interface _SubscriptionCallbackMutationBase {
  type: MutationType
  storeId: string
  /** Vue's record of the write, or of each write of a patch. In development only. */
  events?: DebuggerEvent[] | DebuggerEvent
}

export interface SubscriptionCallbackMutationDirect extends _SubscriptionCallbackMutationBase {
  type: MutationType.direct
  events: DebuggerEvent
}

export interface SubscriptionCallbackMutationPatchFunction extends _SubscriptionCallbackMutationBase {
  type: MutationType.patchFunction
  events: DebuggerEvent[]
}

export interface SubscriptionCallbackMutationPatchObject<
  S,
> extends _SubscriptionCallbackMutationBase {
  type: MutationType.patchObject
  events: DebuggerEvent[]
  /** What `$patch` was given. */
  payload: _DeepPartial<UnwrapRef<S>>
}

export type SubscriptionCallbackMutation<S> =
  | SubscriptionCallbackMutationDirect
  | SubscriptionCallbackMutationPatchFunction
  | SubscriptionCallbackMutationPatchObject<S>

export type SubscriptionCallback<S> = (
  mutation: SubscriptionCallbackMutation<S>,
  state: UnwrapRef<S>,
) => void

type ActionOf<A, Name> = Name extends keyof A ? A[Name] : unknown

/** One call of one action. */
export interface _StoreOnActionListenerContext<TheStore, ActionName extends string, A> {
  name: ActionName
  store: TheStore
  args: ActionOf<A, ActionName> extends (...args: infer Args) => any ? Args : unknown[]
  /** Calls back with the result, once awaited. */
  after: (
    callback: (
      result: ActionOf<A, ActionName> extends (...args: any[]) => infer Result
        ? Awaited<Result>
        : unknown,
    ) => void,
  ) => void
  /** Calls back if the action throws or rejects. */
  onError: (callback: (error: unknown) => void) => void
}

/** A call of any of a store's actions. Checking `name` narrows the rest. */
export type StoreOnActionListenerContext<
  Id extends string,
  S extends StateTree,
  G,
  A,
> = _ActionsTree extends A
  ? _StoreOnActionListenerContext<StoreGeneric, string, any>
  : {
      [Name in keyof A & string]: _StoreOnActionListenerContext<Store<Id, S, G, A>, Name, A>
    }[keyof A & string]

export type StoreOnActionListener<Id extends string, S extends StateTree, G, A> = (
  context: StoreOnActionListenerContext<Id, S, G, A>,
) => void
