// For adapters.
export { type Adapter, createAdapter } from './adapter/create-adapter.ts'
export { bindBehavior, injectBound, type InjectKey } from './adapter/inject.ts'
export { createLoader } from './adapter/lazy.ts'
export { indexByKey, type KeyBy, saveFocus } from './adapter/lists.ts'
export { expectRender, setUpComponent, type UseProp, type WithChildren } from './adapter/props.ts'
export { createAppScope, createComponentScope } from './adapter/scopes.ts'
export { behaviorOf } from './adapter/to-behavior.ts'
export type { View } from './adapter/view.ts'
export { isOwnBehavior } from './bridge/behaviors.ts'
export { fail, failOutsideComponent } from './errors.ts'
export type {
  DerivedSource,
  ExternalSource,
  Host as AdapterHost,
  Owner,
  ProxySupport,
  Recording,
  Signal as HostSignal,
} from './host/host.ts'
export type { AppScope, ComponentScope, KairoRoot, KairoScope } from './host/scope.ts'
export { createKairo, type KairoAppProps } from './scope/apps.ts'
export type { InjectOptions } from './scope/providers.ts'

// For stores and integrations.
export {
  recordFollowers,
  runHostAction,
  runHostListener,
  runHostWrite,
} from './bridge/following-hosts.ts'
export { batchHostWrites, readHostState, shareHostState } from './bridge/host-state.ts'
export { proxySupport } from './bridge/proxies.ts'
export { asGetter, batch, noteWrite, pauseUpdates, runAction } from './bridge/stores.ts'
export { isTracking } from './bridge/track.ts'
export {
  getCurrentScope,
  getEnteredScope,
  getOwningScope,
  isHydrating,
  isInHostWatcher,
  onCurrentDispose,
} from './host/current.ts'
export { detach, untrackHosts } from './host/enter.ts'
export {
  findRootedScope,
  getRootScope,
  hasRequestRoots,
  liveRoots,
  preferRoot,
  setRequestRootResolver,
} from './scope/find-root.ts'

export * from './deprecated.ts'
