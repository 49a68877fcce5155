export { defineStore } from './define-store.ts'
export { acceptHMRUpdate } from './hmr.ts'
export { shouldHydrate, skipHydrate } from './hydration.ts'
export {
  mapActions,
  mapGetters,
  mapState,
  mapStores,
  mapWritableState,
  setMapStoreSuffix,
} from './map-helpers.ts'
export {
  createPinia,
  disposePinia,
  getActivePinia,
  getStores,
  piniaSymbol,
  setActivePinia,
} from './root.ts'
export { storeToRefs } from './store-to-refs.ts'
export type {
  DefineSetupStoreOptions,
  DefineStoreOptions,
  DefineStoreOptionsBase,
  DefineStoreOptionsInPlugin,
  SetupStoreDefinition,
  StoreDefinition,
} from './types/definition.ts'
export {
  type _StoreOnActionListenerContext,
  type _SubscriptionCallbackMutationBase,
  MutationType,
  type StoreOnActionListener,
  type StoreOnActionListenerContext,
  type SubscriptionCallback,
  type SubscriptionCallbackMutation,
  type SubscriptionCallbackMutationDirect,
  type SubscriptionCallbackMutationPatchFunction,
  type SubscriptionCallbackMutationPatchObject,
} from './types/events.ts'
export type {
  _MapActionsObjectReturn,
  _MapActionsReturn,
  _MapStateObjectReturn,
  _MapStateReturn,
  _MapWritableStateObjectReturn,
  _MapWritableStateReturn,
  _Spread,
  _StoreObject,
  MapStoresCustomization,
} from './types/helpers.ts'
export type {
  _ActionsTree,
  _DeepPartial,
  _ExtractActionsFromSetupStore,
  _ExtractActionsFromSetupStore_Keys,
  _ExtractGettersFromSetupStore,
  _ExtractGettersFromSetupStore_Keys,
  _ExtractStateFromSetupStore,
  _ExtractStateFromSetupStore_Keys,
  _GettersTree,
  _Method,
  _StoreWithActions,
  _StoreWithGetters,
  _UnwrapAll,
  StateTree,
} from './types/members.ts'
export type { Pinia, PiniaPlugin, PiniaPluginContext } from './types/root.ts'
export type {
  _StoreWithState,
  PiniaCustomProperties,
  PiniaCustomStateProperties,
  Store,
  StoreActions,
  StoreGeneric,
  StoreGetters,
  StoreProperties,
  StoreState,
} from './types/store.ts'
