export { createReader, followHost, isOwnBehavior } from './bridge/behaviors.ts'
export { expectRender, runSetup, type UseProp, type WithChildren } from './bridge/props.ts'
export { type ProxySupport, proxySupport, untrackHosts } from './bridge/proxies.ts'
export { isTracking, registerHost } from './bridge/track.ts'
export { fail, failOutsideComponent } from './errors.ts'
export type { Host, Signal } from './host.ts'
export { injectForHost, type InjectKey } from './injection/inject.ts'
export type { View } from './injection/view.ts'
export { afterWatchers, untracked } from './kairo-0.4/batch.ts'
export { exact, exactBatch } from './kairo-0.4/exact.ts'
export { currentScope, enteredScope, isHydrating, onCurrentDispose } from './scope/current.ts'
export {
  createKairo,
  isolate,
  type KairoAppProps,
  type KairoRoot,
  rootOf,
  scopeOfRoot,
  setUpApp,
} from './scope/root.ts'
export { arrive, leave, settle, startNow } from './scope/schedule.ts'
export { type InjectOptions, TreeScope } from './scope/tree-scope.ts'
export { createLoader } from './lazy.ts'
export { indexByKey, type KeyBy, saveFocus } from './lists.ts'
