import type { KairoRoot } from '@kairo/adapter-core'
import type { App, EffectScope, Ref } from 'vue'
import type { StorePlugin } from '../../types.ts'
import type { DefineStoreOptionsInPlugin } from './definition.ts'
import type { _ActionsTree, _GettersTree, StateTree } from './members.ts'
import type {
  PiniaCustomProperties,
  PiniaCustomStateProperties,
  Store,
  StoreGeneric,
} from './store.ts'

/** A kairo root that is also a Vue plugin, and holds the state of its Pinia stores. */
export interface Pinia extends KairoRoot {
  install: (app: App) => void
  /** The state of each store, by id. */
  state: Ref<Record<string, StateTree>>
  /** Adds a plugin, for the stores that are made once an app has installed the pinia. */
  use(plugin: PiniaPlugin): Pinia
  use(plugin: StorePlugin): Pinia

  // Pinia's plugins and test helpers reach for these.
  /** The plugins. */
  _p: PiniaPlugin[]
  /** The app. */
  _a: App
  /** A scope that ends with the pinia. */
  _e: EffectScope
  /** The stores, by id. */
  _s: Map<string, StoreGeneric>
  _testing?: boolean
}

export interface PiniaPluginContext<
  Id extends string = string,
  S extends StateTree = StateTree,
  G = _GettersTree<S>,
  A = _ActionsTree,
> {
  pinia: Pinia
  app: App
  store: Store<Id, S, G, A>
  options: DefineStoreOptionsInPlugin<Id, S, G, A>
}

/** Runs once for each store, in its scope. What it returns is added to the store. */
export interface PiniaPlugin {
  (context: PiniaPluginContext): Partial<PiniaCustomProperties & PiniaCustomStateProperties> | void
}

declare module 'vue' {
  interface ComponentCustomProperties {
    $pinia: Pinia
  }
}
