// A pinia is a kairo root with Pinia's members added, so any root can become one.

import {
  createKairo,
  findRootedScope,
  getCurrentScope,
  getRootScope,
  hasRequestRoots,
  type KairoRoot,
  type KairoScope,
  preferRoot,
  shareHostState,
} from '@kairo/adapter-core'
import { kairoApp } from '@kairo/vue'
import {
  type App,
  effectScope,
  hasInjectionContext,
  inject,
  type InjectionKey,
  markRaw,
  ref,
} from 'vue'
import { followAskedObjects } from './solid-objects.ts'
import type { Pinia, PiniaPlugin } from './types/root.ts'
import type { StoreGeneric } from './types/store.ts'

/** The key under which an app provides its pinia. */
export const piniaSymbol: InjectionKey<Pinia> = Symbol('pinia')

/** On a pinia that the user has made or installed, and not on a root that became one by being used. */
const CHOSEN = Symbol()
type Root = KairoRoot & Partial<Pinia> & { [CHOSEN]?: true }

// Now, since Solid can follow Vue only in the computations that it makes afterwards.
shareHostState(followAskedObjects)

const scopes = new WeakMap<Pinia, KairoScope>()

let active: Pinia | undefined
/** Set while the active pinia is one that the user has named, which ordinary stores then use too. */
let endPreference: (() => void) | undefined

/**
 * Makes a pinia, which is a kairo root too. `globalSetup` is that of `createKairo`.
 *
 * @example
 * createApp(App).use(createPinia()).mount('#app')
 */
export function createPinia(globalSetup?: () => unknown): Pinia {
  const root: Root = createKairo()
  const pinia = toPinia(root)
  root[CHOSEN] = true
  if (globalSetup) getRootScope(root).isolate(globalSetup)
  return pinia
}

export function toPinia(root: Root): Pinia {
  if (root._s) return root as Pinia
  const scope = getRootScope(root)
  const pinia = markRaw(root) as Pinia
  scopes.set(pinia, scope)
  /** Plugins wait for the app, which they are given. */
  const waiting: PiniaPlugin[] = []

  pinia.state = ref({})
  pinia._s = new Map()
  pinia._p = []
  pinia._e = effectScope(true)
  pinia.use = (plugin) => {
    ;(pinia._a ? pinia._p : waiting).push(plugin as PiniaPlugin)
    return pinia
  }
  pinia.install = (app) => {
    root[CHOSEN] = true
    activate(pinia)
    pinia._a = app
    pinia._p.push(...waiting.splice(0))
    app.provide(piniaSymbol, pinia)
    app.config.globalProperties.$pinia = pinia
    joinApp(pinia, app)
  }
  scope.onDispose(() => {
    if (active === pinia) endPreference?.()
    pinia._e.stop()
    pinia._p.length = 0
    pinia._a = null as never
    pinia.state.value = {}
  })
  return pinia
}

function joinApp(pinia: Pinia, app: App): void {
  const root = app
    .runWithContext(() => inject<{ getRoot(): KairoRoot } | null>(Symbol.for('kairo.scope'), null))
    ?.getRoot()
  if (!root) app.use(kairoApp(pinia))
  else if (process.env.NODE_ENV !== 'production' && root !== pinia && !(root as Root)[CHOSEN])
    console.warn(
      '[kairo] This app has a kairo root besides its pinia, so their stores are apart. Remove kairoApp(), and pass its setup to createPinia().',
    )
}

/** Ends a pinia for good: its stores, its state and its plugins. */
export function disposePinia(pinia: Pinia): void {
  pinia.dispose()
}

/** The stores that have been used. */
export function getStores(pinia: Pinia): StoreGeneric[] {
  return [...pinia._s.values()]
}

/** Names the pinia that stores use where neither a component nor a request gives one. */
export function setActivePinia<P extends Pinia | undefined>(pinia: P): P {
  makeActive(pinia)
  const scope = pinia && scopes.get(pinia)
  if (scope && !scope.isDisposed()) endPreference = preferRoot(scope)
  return pinia
}

function makeActive(pinia: Pinia | undefined): void {
  endPreference?.()
  endPreference = undefined
  active = pinia
}

/** Using a pinia makes it the active one, except where that could hand it to another request. */
export function activate(pinia: Pinia): void {
  if (active !== pinia && (pinia as Root)[CHOSEN] && !hasRequestRoots()) makeActive(pinia)
}

/** The pinia of the running component, store or request, or else the one that was last active. */
export function getActivePinia(): Pinia | undefined {
  const injected = hasInjectionContext() && inject(piniaSymbol, null)
  if (injected) return injected
  const running: Root | undefined = getCurrentScope()?.getRoot()
  if (running?._s) return running as Pinia
  // A server's active pinia may be any request's.
  const request = (typeof window === 'undefined' || hasRequestRoots()) && findRoot()
  // One that has been disposed gives way to the page's live root.
  return request || (active && scopes.get(active)?.isDisposed() && findRoot()) || active
}

/** The root that any store would use here, as a pinia. */
export function findRoot(): Pinia | undefined {
  const root = findRootedScope()?.getRoot()
  return root && toPinia(root)
}
