import { fail, type KairoScope, noteWrite, runAction } from '@kairo/adapter-core'
import { assign, type Data, isPlainObject } from '../reactive/data.ts'
import { createStoreObject } from '../reactive/hosts.ts'
import { resetState } from '../reactive/initial.ts'
import { merge } from '../reactive/merge.ts'
import type { ObjectTracker } from '../reactive/object.ts'
import { trackerOf } from '../reactive/reactive.ts'
import type { SubscribeOptions } from '../types.ts'
import { BaseInstance, baseInstanceOf, INSTANCE } from './base-instance.ts'
import { addMember, build } from './build.ts'
import { Subscriptions, untilOwnerEnds } from './subscriptions.ts'

/** State whose every write can be followed, as undo and persistence do, and a store around it. */
export interface Tracking {
  readonly state: ObjectTracker<Data>
  /** For a Pinia store, this and `state` stand in for what users hold. */
  readonly store: Data
  readonly subscriptions: Subscriptions
  /** Each `$onAction` listener, with the number of times that it has been added. */
  readonly actionListeners: Map<(call: any) => void, number>
  /** The calls, as `$onAction` got them, that have neither returned nor reached an `await`. */
  readonly runningCalls: object[]
}

/** The inside of one store. */
export type Instance = BaseInstance & Tracking

/** The inside of a store from `@kairo/store`. */
export class KairoInstance extends BaseInstance {
  readonly exposed: Data = addTracking(this).store

  receive(this: Instance, state: Data): void {
    assign(this.state.raw, state)
  }

  build(this: Instance, scope: KairoScope): void {
    build(this, scope)
  }

  extend(this: Instance, key: string, member: unknown): void {
    addMember(this, key, member, this.scope)
  }

  serializable(this: Instance): Data {
    return this.state.raw
  }
}

/** The inside of `store`. A Pinia store gets its tracked state now, if it has none yet. */
export function instanceOf(store: object): Instance {
  const instance = baseInstanceOf(store)
  if (!instance.subscriptions) addTracking(instance).startMirror?.(trackerOf)
  return instance as Instance
}

function addTracking(instance: BaseInstance): Instance {
  const { scope, definition } = instance
  const state = trackerOf({}) as ObjectTracker<Data>
  const { proxy } = state
  const store = createStoreObject()
  const subscriptions = new Subscriptions(definition.id, state)
  const actionListeners: Tracking['actionListeners'] = new Map()

  // The user's code may read a host's computed, which has to be current.
  const asAction = (fn: () => void) => runAction(scope, () => (noteWrite(), fn()))

  Object.defineProperty(store, INSTANCE, { value: instance })
  store.$id = definition.id
  store.$patch = (change: Data | ((state: Data) => void)) => {
    if (typeof change === 'function')
      return subscriptions.patch(() => change(proxy), undefined, asAction)
    if (!isPlainObject(change)) fail('$patch() takes a plain object or a function.')
    subscriptions.patch(() => merge(state.raw, change), change)
  }
  store.$reset = () => {
    instance.resets++
    subscriptions.patch(() => resetState(proxy, instance.initialState(), store))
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
  Object.defineProperty(store, '$state', {
    get: () => proxy,
    set(next: Data) {
      subscriptions.patch(() => assign(proxy, next))
    },
  })

  scope.onDispose(() => {
    subscriptions.clear()
    actionListeners.clear()
  })
  return Object.assign(instance, { state, store, subscriptions, actionListeners, runningCalls: [] })
}
