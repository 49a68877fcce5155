import {
  afterUpdate,
  type Children,
  isHydrating,
  isServer,
  onMount,
  provide,
  raise,
} from '#runtime'
import { arrive, leave, settle, type TreeScope } from '@kairo/adapter-core'
import { getOwner, onCleanup } from 'solid-js'
import { ScopeContext } from './host.ts'

/** Ties `scope` to the running component, and builds `content` inside it. */
export function attach(scope: TreeScope, content: () => Children): Children {
  // Hydration needs the same owners on both sides, and an effect may be registered on one only.
  if (!scope.needed && !isServer && !isHydrating()) return content()
  const owner = getOwner()!
  scope.onError = (error) => raise(owner, error)
  onMount(() => {
    arrive(scope)
    afterUpdate(settle)
  })
  onCleanup(() => {
    leave(scope)
    // Solid disposes of parents last, so the outermost scope completes the queue.
    if (isServer) settle()
    else afterUpdate(settle, !scope.parentScope)
  })
  return provide(ScopeContext, scope, content)
}
