import { fail, type KairoScope, noteWrite, runAction } from '@kairo/adapter-core'
import { assign, type Data, isPlainObject } from '../reactive/data.ts'
import { merge } from '../reactive/merge.ts'
import { createStoreObject } from '../reactive/hosts.ts'
import { resetState } from '../reactive/initial.ts'
import type { ObjectTracker } from '../reactive/object.ts'
import { trackerOf } from '../reactive/reactive.ts'
import type { PluginContext, SubscribeOptions } from '../types.ts'
import { addMember, build } from './build.ts'
import { Subscriptions, untilOwnerEnds } from './subscriptions.ts'

/** What `defineStore` was given. */
export interface Definition {
  id: string
  setup: (() => Data) | undefined
  options: Partial<PluginContext['options']>
  /** For a kind of store that has an inside of its own. */
  Instance?: typeof Instance
  /** Set by `acceptHMRUpdate`, to build stores that can be rebuilt. */
  build?: (instance: Instance) => void
}

export const INSTANCE = Symbol()

/** The inside of one store. */
export class Instance {
  readonly scope: KairoScope
  readonly state = trackerOf({}) as ObjectTracker<Data>
  readonly store: Data = createStoreObject()
  /** What users hold. A Pinia store is another object, for which `store` and `state` stand in. */
  exposed: Data = this.store
  readonly subscriptions: Subscriptions
  readonly actions: Record<string, Function> = {}
  /** Each `$onAction` listener, with the number of times that it has been added. */
  readonly actionListeners = new Map<(call: any) => void, number>()
  /** The calls, as `$onAction` got them, that have neither returned nor reached an `await`. */
  readonly runningCalls: object[] = []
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
    const { store, actionListeners } = this
    const { proxy } = this.state
    const scope = (this.scope = owner.createChild())
    const subscriptions = (this.subscriptions = new Subscriptions(definition.id, this.state))
    const setState = (state: Data) => subscriptions.patch(() => assign(proxy, state))

    // The user's code may read a host's computed, which has to be current.
    const asAction = (fn: () => void) => runAction(scope, () => (noteWrite(), fn()))

    Object.defineProperty(store, INSTANCE, { value: this })
    store.$id = definition.id
    store.$patch = (change: Data | ((state: Data) => void)) => {
      if (typeof change === 'function')
        return subscriptions.patch(() => change(proxy), undefined, asAction)
      if (!isPlainObject(change)) fail('$patch() takes a plain object or a function.')
      subscriptions.patch(() => merge(this.state.raw, change), change)
    }
    store.$reset = () => {
      this.resets++
      subscriptions.patch(() => resetState(proxy, this.initialState(), store))
    }
    store.$subscribe = (callback: () => void, options?: SubscribeOptions) =>
      subscriptions.add(callback, options)
    store.$onAction = (callback: () => void, detached?: boolean) => {
      actionListeners.set(callback, (actionListeners.get(callback) ?? 0) + 1)
      return untilOwnerEnds(detached, () => {
        const count = actionListeners.get(callback) ?? 0
        if (count > 1) actionListeners.set(callback, count - 1)
        else actionListeners.delete(callback)
      })
    }
    store.$dispose = () => scope.end()
    Object.defineProperty(store, '$state', { get: () => proxy, set: setState })

    scope.onDispose(() => {
      subscriptions.clear()
      actionListeners.clear()
    })
  }

  /** Puts the definition's members on the store. What they make ends with `scope`. */
  build(scope: KairoScope): void {
    build(this, scope)
  }

  /** Adds what a plugin has returned. */
  extend(key: string, member: unknown): void {
    addMember(this, key, member, this.scope)
  }

  /** The options, as plugins get them. */
  pluginOptions(): PluginContext['options'] {
    return { ...this.definition.options, actions: this.actions } as PluginContext['options']
  }

  /** What a server sends. */
  serializable(): Data {
    return this.state.raw
  }

  /** Brings `state` up to date, where it stands in for other state. To be called before reading it. */
  sync(): void {}
}

export function instanceOf(store: object): Instance {
  return (
    (store as { [INSTANCE]?: Instance } | undefined)?.[INSTANCE] ??
    fail('This is not a store. Call useStore() and pass what it returns.')
  )
}
