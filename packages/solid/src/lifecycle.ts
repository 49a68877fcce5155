import { type Children, isHydrating, isServer, onMount, provide } from '#runtime'
import type { ComponentScope } from '@kairo/adapter-core'
import { getOwner, onCleanup } from 'solid-js'
import { ScopeContext } from './host.ts'

/** Hydration needs the same owners on both sides, and an effect may be registered on one only. */
export const needsAttaching = (scope: ComponentScope): boolean =>
  !scope.isEmpty() || isServer || isHydrating()

/** Ties `scope` to the running component, and builds `content` inside it. */
export function attach(scope: ComponentScope, content: () => Children): Children {
  scope.attach(getOwner())
  onMount(() => scope.mount())
  onCleanup(() => scope.unmount())
  return provide(ScopeContext, scope, content)
}
