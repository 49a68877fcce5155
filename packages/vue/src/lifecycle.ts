import { arrive, leave, settle, startNow, type TreeScope } from '@kairo/adapter-core'
import {
  type ComponentInternalInstance,
  type ErrorCodes,
  getCurrentInstance,
  handleError,
  inject,
  type InjectionKey,
  onActivated,
  onDeactivated,
  onMounted,
  provide,
  queuePostFlushCb,
} from 'vue'
import { host, ownScopes, SCOPE } from './host.ts'

type StartQueue = (instance: ComponentInternalInstance, start: () => void) => void

/** Lets a list hold back the effects of its new rows. */
export const START_QUEUE: InjectionKey<StartQueue> = Symbol()

export const injectStartQueue = (): StartQueue => inject(START_QUEUE, (_, start) => start())

/** Ties `scope` to the component being set up. */
export function attach(scope: TreeScope): void {
  if (!scope.needed) return
  const instance = getCurrentInstance()!
  const queueStart = injectStartQueue()
  // 'm' is the code of an error in a mounted hook.
  scope.onError = (error) => handleError(error, instance, 'm' as unknown as ErrorCodes, false)
  provide(SCOPE, scope)
  ownScopes.set(instance, scope)
  onMounted(() => queueStart(instance, () => isCached(instance) || startNow(scope)))
  onActivated(() => {
    // Queued, because <KeepAlive> wakes siblings last to first.
    arrive(scope)
    queuePostFlushCb(settle)
  })
  onDeactivated(() => depart(scope, true))
  host.onCleanup(() => depart(scope))
}

function depart(scope: TreeScope, cached?: boolean): void {
  leave(scope, cached)
  queuePostFlushCb(settle)
}

// A cached tree goes on rendering, so components can mount inside it.
function isCached(instance: ComponentInternalInstance | null): boolean {
  while (instance && !instance.isDeactivated) instance = instance.parent
  return !!instance
}
