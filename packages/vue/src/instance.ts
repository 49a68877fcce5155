import {
  type ComponentInternalInstance,
  type EffectScope,
  getCurrentInstance,
  getCurrentScope,
  getCurrentWatcher,
  hasInjectionContext,
  watchEffect,
} from 'vue'

export type Instance = ComponentInternalInstance & { scope: EffectScope; vapor?: boolean }

/** The effect scope that stands for the running component, in Vapor mode too. */
export function componentKey(): EffectScope | undefined {
  const instance = getCurrentInstance() as Instance | null
  return instance && !instance.vapor ? instance.scope : getCurrentScope()
}

/** The component being set up. `getCurrentInstance` hides a Vapor one, but a watcher's job names it. */
export function currentInstance(): Instance | undefined {
  const instance = getCurrentInstance() as Instance | null
  if ((instance && !instance.vapor) || !hasInjectionContext()) return instance ?? undefined
  let watcher: { job?: { i?: Instance } } | undefined
  watchEffect(() => void (watcher = getCurrentWatcher() as typeof watcher))()
  return watcher?.job?.i
}

/** Whether the running effect scope ends with `instance`. A detached one does not. */
export function endsWith({ scope }: Instance): boolean {
  // 3.5 names a scope's parent. 3.6 links to it.
  type Nested = { parent?: Nested; subs?: { sub: Nested } }
  let current = (getCurrentScope() ?? scope) as Nested | undefined
  while (current && current !== scope) current = current.parent ?? current.subs?.sub
  return !!current
}
