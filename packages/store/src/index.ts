export { createKairo, type KairoRoot } from '@kairo/adapter-core'
export { configureStores, type StoresOptions } from './configure.ts'
export { defineStore, provideStore } from './define-store.ts'
export { acceptHMRUpdate } from './hmr.ts'
export { snapshot } from './reactive/copy.ts'
export { serializeStores } from './serialize.ts'
export { type State, state } from './state.ts'
export { storeToBehaviors } from './store-to-behaviors.ts'
export { writable, type WritableGetter } from './writable.ts'
export type {
  ActionCall,
  CustomStoreOptions,
  CustomStoreProperties,
  Mutation,
  Patch,
  PluginContext,
  SetupStore,
  Store,
  StorePlugin,
  SubscribeOptions,
  UseStore,
} from './types.ts'
