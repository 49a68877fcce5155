import { fail, type KairoScope } from '@kairo/adapter-core'
import type { Data } from '../reactive/data.ts'
import type { trackerOf } from '../reactive/reactive.ts'
import type { PluginContext } from '../types.ts'
import type { Subscriptions } from './subscriptions.ts'

/** What `defineStore` was given. */
export interface Definition {
  id: string
  setup: (() => Data) | undefined
  options: Partial<PluginContext['options']>
  /** The kind of store: kairo's or Pinia's. */
  Instance: new (definition: Definition, owner: KairoScope) => BaseInstance
  /** Set by `acceptHMRUpdate`, to build stores that can be rebuilt. */
  build?: (instance: BaseInstance) => void
  /** In development, whether it has made a store. */
  wasUsed?: boolean
}

/** The definition behind each function that `defineStore` has returned. */
export const definitions = new WeakMap<object, Definition>()

export const INSTANCE = Symbol()

/** What the inside of every store has. It imports no tracker, so that the Pinia entry ships none. */
export abstract class BaseInstance {
  readonly scope: KairoScope
  /** What users hold. */
  abstract readonly exposed: Data
  /** Set with the rest of `Tracking`. */
  declare readonly subscriptions?: Subscriptions
  readonly actions: Record<string, Function> = {}
  /** The names of the state, the getters and the Behaviors that plugins added. */
  readonly properties = new Map<string, 'state' | 'getter'>()
  /** A new copy of the state that it began with. */
  initialState = (): Data => ({})
  /** Counts the calls of `$reset`, which may change nothing in memory and yet must reach storage. */
  resets = 0
  /** Counts the patches that came from storage, and not from the user. */
  restorations = 0

  constructor(
    public definition: Definition,
    owner: KairoScope,
  ) {
    this.scope = owner.createChild()
  }

  /** Takes the state that a server has sent. Called before `build`. */
  abstract receive(state: Data): void

  /** Puts the definition's members on the store. What they make ends with `scope`. */
  abstract build(scope: KairoScope): void

  /** Adds what a plugin has returned. */
  abstract extend(key: string, member: unknown): void

  /** What a server sends. */
  abstract serializable(): Data

  /** For a store whose state is kept elsewhere: fills the tracked state that it has just been given. */
  startMirror?(track: typeof trackerOf): void

  /** For a kind of store with plugins of its own, for which an option may be meant. */
  hasOwnPlugins?(): boolean

  /** The options, as plugins get them. */
  pluginOptions(): PluginContext['options'] {
    return { ...this.definition.options, actions: this.actions } as PluginContext['options']
  }

  /** Brings the tracked state up to date, where it mirrors other state. To be called before reading it. */
  sync(): void {}
}

export function baseInstanceOf(store: object): BaseInstance {
  return (
    (store as { [INSTANCE]?: BaseInstance } | undefined)?.[INSTANCE] ??
    fail('This is not a store. Call useStore() and pass what it returns.')
  )
}
