import { type AdapterHost, createAdapter, type KairoScope } from '@kairo/adapter-core'
import { Behavior } from 'kairo'
import {
  type EffectScope,
  effectScope,
  type ErrorCodes,
  getCurrentInstance,
  getCurrentScope,
  getCurrentWatcher,
  handleError,
  hasInjectionContext,
  inject,
  type InjectionKey,
  markRaw,
  onScopeDispose,
  queuePostFlushCb,
  shallowReactive,
  ssrContextKey,
  toRef,
  watch,
  watchSyncEffect,
} from 'vue'
import { componentKey, type Instance } from './instance.ts'
import { batch } from './internals.ts'
import { isReading, probe, record, untrack } from './recorder.ts'
import { createSignal } from './signal.ts'

export const SCOPE: InjectionKey<KairoScope> = Symbol.for('kairo.scope')

/** The scope that each component provides, which `inject` shows only to its children. */
export const ownScopes = new WeakMap<EffectScope, KairoScope>()

const injected = <T>(key: InjectionKey<T>) =>
  hasInjectionContext() ? inject(key, undefined) : undefined

export const isServer = (): boolean => !!injected(ssrContextKey)

class Owner {
  readonly scope = effectScope(true)

  dispose(): void {
    this.scope.stop()
  }
}

/** With no owner, a scope that nothing stops hides the running one. */
function runUnder<T>(owner: Owner | undefined, fn: () => T): T {
  const scope = owner?.scope ?? (getCurrentScope() && effectScope(true))
  return scope ? scope.run(fn)! : fn()
}

export const host: AdapterHost<Owner, Instance> = {
  isReading,
  createSignal,
  batch,
  untrack,
  record: (read, recordings, owner) =>
    record(owner ? (runUnder<any>).bind(undefined, owner, read) : read, recordings),
  probe,
  watch(read, callback, eager) {
    const stop = watch(read, callback, { flush: eager ? 'sync' : 'pre' })
    if (!getCurrentScope()) host.onCleanup(stop)
  },

  createOwner: () => new Owner(),
  run: (owner, fn) => runUnder(owner, () => untrack(fn)),
  owner: () => getCurrentScope() ?? getCurrentInstance() ?? hasInjectionContext(),
  onCleanup(cleanup) {
    // The server never unmounts, but it does stop synchronous watchers after the render.
    if (isServer()) watchSyncEffect((onStop) => onStop(cleanup))
    else if (getCurrentScope()) onScopeDispose(cleanup)
    else host.scope()?.onDispose(cleanup)
  },
  scope: () =>
    hasInjectionContext()
      ? (ownScopes.get(componentKey()!) ?? inject(SCOPE, undefined))
      : undefined,

  afterUpdate: (fn) => queuePostFlushCb(fn),
  // 'm' is the code of an error in a mounted hook.
  reportError: (instance, error) =>
    handleError(error, instance, 'm' as unknown as ErrorCodes, false),
  isInWatcher: () => !!getCurrentWatcher(),
  isHydrating() {
    const instance = getCurrentInstance()
    return !!instance?.vnode?.el && !instance.isMounted
  },
}

export const adapter = createAdapter(host, {
  // As for a shallow ref, `watch` then fires when a collection changes in place.
  value: (read) => Object.assign(toRef(read), { __v_isShallow: true }),
  view: shallowReactive,
})

// A deep proxy would reach into kairo's graph.
markRaw(Behavior.prototype)
