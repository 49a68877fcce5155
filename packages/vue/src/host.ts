import { type Host, registerHost, type TreeScope } from '@kairo/adapter-core'
import { Behavior } from 'kairo'
import {
  effectScope,
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  type InjectionKey,
  markRaw,
  onScopeDispose,
  ReactiveEffect,
  ssrContextKey,
  watch,
  watchSyncEffect,
} from 'vue'
import { createSignal, isReading } from './signal.ts'

export const SCOPE: InjectionKey<TreeScope> = Symbol.for('kairo.scope')

/** The scope that each component provides, which `inject` shows only to its children. */
export const ownScopes = new WeakMap<object, TreeScope>()

const injected = <T>(key: InjectionKey<T>) =>
  hasInjectionContext() ? inject(key, undefined) : undefined

export const isServer = (): boolean => !!injected(ssrContextKey)

export const host: Host = {
  isReading,
  createSignal,
  // Vue tracks nothing in setup, and a stray dependency elsewhere costs only a render.
  untrack: (read) => read(),
  watch(read, callback, eager) {
    const stop = watch(read, callback, { flush: eager ? 'sync' : 'pre' })
    if (!getCurrentScope()) host.onCleanup(stop)
  },
  owner: () => getCurrentInstance() ?? getCurrentScope() ?? hasInjectionContext(),
  scope: () => ownScopes.get(getCurrentInstance()!) ?? injected(SCOPE),
  onCleanup(cleanup) {
    // The server never unmounts, but it does stop synchronous watchers after the render.
    if (isServer()) watchSyncEffect((onStop) => onStop(cleanup))
    else if (getCurrentScope()) onScopeDispose(cleanup)
    else host.scope()?.onDispose(cleanup)
  },
  isolate(scope, setup) {
    const owner = effectScope(true)
    scope.onDispose(() => owner.stop())
    return owner.run(() => {
      // A throwaway reader, in place of the render that may be running.
      const reader = new ReactiveEffect(setup)
      try {
        return reader.run()
      } finally {
        reader.stop()
      }
    })!
  },
  isHydrating() {
    const instance = getCurrentInstance()
    return !!instance?.vnode.el && !instance.isMounted
  },
}

registerHost(host)
// A deep proxy would reach into kairo's graph.
markRaw(Behavior.prototype)
