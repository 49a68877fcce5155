import type { ComponentScope } from '@kairo/adapter-core'
import {
  type ComponentInternalInstance,
  inject,
  type InjectionKey,
  onActivated,
  onDeactivated,
  onMounted,
  provide,
} from 'vue'
import { host, ownScopes, SCOPE } from './host.ts'
import { currentInstance } from './instance.ts'

type StartQueue = (instance: ComponentInternalInstance, start: () => void) => void

/** Lets a list hold back the effects of its new rows. */
export const START_QUEUE: InjectionKey<StartQueue> = Symbol()

export const injectStartQueue = (): StartQueue => inject(START_QUEUE, (_, start) => start())

/** Ties `scope` to the component being set up. */
export function attach(scope: ComponentScope): void {
  if (!scope.isEmpty()) connect(scope)
}

function connect(scope: ComponentScope): void {
  const instance = currentInstance()!
  const queueStart = injectStartQueue()
  scope.attach(instance)
  provide(SCOPE, scope)
  ownScopes.set(instance.scope, scope)
  onMounted(() => queueStart(instance, () => isCached(instance) || scope.mount(true)))
  // Queued, because <KeepAlive> wakes siblings last to first.
  onActivated(() => scope.mount())
  onDeactivated(() => scope.deactivate())
  host.onCleanup(() => scope.unmount())
}

// A cached tree goes on rendering, so components can mount inside it.
function isCached(instance: ComponentInternalInstance | null): boolean {
  while (instance && !instance.isDeactivated) instance = instance.parent
  return !!instance
}
