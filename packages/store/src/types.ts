import type { KairoRoot } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { State } from './state.ts'
import type { WritableGetter } from './writable.ts'

/** What plugins add to every store. Extend it with `declare module '@kairo/store'`. */
// oxlint-disable-next-line no-unused-vars
export interface CustomStoreProperties<S = any> {}

/** The options that plugins read. Extend it with `declare module '@kairo/store'`. */
// oxlint-disable-next-line no-unused-vars
export interface CustomStoreOptions<S = any> {}

/** What `$patch` merges: any part of a plain object, and anything else whole. */
export type Patch<T> = T extends
  | Function
  | Date
  | readonly unknown[]
  | ReadonlyMap<any, any>
  | ReadonlySet<any>
  ? T
  : { [K in keyof T]?: Patch<T[K]> }

export type Mutation<S = any, Id = string> = {
  storeId: Id
  /** The top-level keys under which something changed. */
  keys: (keyof S & string)[]
} & (
  | { type: 'direct' | 'patch function'; payload?: undefined }
  | { type: 'patch object'; payload: Patch<S> }
)

export interface SubscribeOptions {
  /** Keeps the subscription after the component that made it has gone. */
  detached?: boolean
  /** With `'sync'`, each direct write is reported at once. Otherwise they are gathered for a microtask. */
  flush?: 'sync' | 'pre' | 'post'
}

type AnyFunction = (...args: any[]) => any

/** What a `$onAction` listener gets. Checking `name` narrows the rest. */
export type ActionCall<TheStore = Store, A = Record<string, AnyFunction>> = {
  [Name in keyof A & string]: {
    name: Name
    store: TheStore
    args: Parameters<Extract<A[Name], AnyFunction>>
    /** Calls back with the result, once awaited. */
    after(callback: (result: Awaited<ReturnType<Extract<A[Name], AnyFunction>>>) => unknown): void
    onError(callback: (error: unknown) => unknown): void
  }
}[keyof A & string]

export interface StoreApi<Id extends string, S, G, A> {
  readonly $id: Id
  /** The whole state. Assigning to it sets the given keys in one patch. */
  $state: S
  /** Makes several changes as one. */
  $patch(change: Patch<S> | ((state: S) => void)): void
  /** Returns to the initial state. */
  $reset(): void
  /** Calls back after each change. Returns the function that stops it. */
  $subscribe(
    callback: (mutation: Mutation<S, Id>, state: S) => void,
    options?: SubscribeOptions,
  ): () => void
  /** Calls back before each action. Returns the function that stops it. */
  $onAction(
    callback: (call: ActionCall<Store<Id, S, G, A>, A>) => void,
    detached?: boolean,
  ): () => void
  /** Ends the store and drops its state. The next use makes a new one. */
  $dispose(): void
  /** Never set. It lets TypeScript find the getters again. */
  readonly __getters?: G
}

/** A store with state `S`, getter values `G` and actions `A`. */
export type Store<Id extends string = string, S = Record<string, any>, G = {}, A = {}> = StoreApi<
  Id,
  S,
  G,
  A
> &
  S &
  Readonly<G> &
  A &
  CustomStoreProperties<S>

/** Any store at all. */
export interface AnyStore {
  readonly $id: string
  $state: any
  readonly __getters?: any
  readonly __writableGetters?: any
}

/** What `defineStore` returns. */
export interface UseStore<TheStore extends AnyStore = Store> {
  /** Pass the root where there are several to choose from, or none is running on a server. */
  (root?: KairoRoot): TheStore
  readonly $id: TheStore['$id']
}

export type GetterFunctions<S> = Record<string, ((state: S) => unknown) | (() => unknown)>
export type GetterValues<G> = {
  [K in keyof G]: G[K] extends (...args: any[]) => infer Value ? Value : never
}

export interface StoreOptions<Id extends string, S, G, A> extends CustomStoreOptions<S> {
  state?: () => S
  getters?: G &
    GetterFunctions<S> &
    ThisType<S & Readonly<GetterValues<G>> & CustomStoreProperties<S>>
  actions?: A & ThisType<Store<Id, S, GetterValues<G>, A>>
}

type Members<R, Kind, Except = never> = {
  [K in keyof R as R[K] extends Except ? never : R[K] extends Kind ? K : never]: R[K]
}
type Values<R> = { -readonly [K in keyof R]: R[K] extends Behavior<infer Value> ? Value : never }

export type SetupState<R> = Values<Members<R, State<any>>>

/** The store that a setup function returning `R` makes. */
export type SetupStore<Id extends string, R> = Store<
  Id,
  SetupState<R>,
  Values<Members<R, Behavior<any>, State<any> | WritableGetter<any>>>,
  Members<R, AnyFunction>
> &
  Values<Members<R, WritableGetter<any>>> &
  Members<R, unknown, Behavior<any> | AnyFunction> & {
    /** Never set. It lets TypeScript find the writable getters again. */
    readonly __writableGetters?: Values<Members<R, WritableGetter<any>>>
  }

export interface PluginContext {
  store: Store<string, Record<string, any>, {}, Record<string, any>>
  /** What `defineStore` was given. `actions` holds a setup store's too. */
  options: CustomStoreOptions & {
    state?: () => object
    getters?: object
    actions: Record<string, AnyFunction>
  }
  root: KairoRoot
}

/** Runs once for each store, in its scope. What it returns is added to the store, Behaviors as getters. */
export type StorePlugin = (context: PluginContext) =>
  | {
      [K in keyof CustomStoreProperties]?:
        | CustomStoreProperties[K]
        | Behavior<CustomStoreProperties[K]>
    }
  | void
