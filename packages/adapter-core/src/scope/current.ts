import { type Host, hostOwner, shared } from '../host.ts'
import type { TreeScope } from './tree-scope.ts'

/** The scope being run. A root's or a store's does not reach into components rendered meanwhile. */
export function enteredScope(): TreeScope | undefined {
  const { scope } = shared
  return scope?.isComponent || shared.enteredFrom === hostOwner() ? scope : undefined
}

// When one framework renders inside another, the inner app is the younger.
function innermostHost(): Host | undefined {
  let found: Host | undefined
  for (const { host } of shared.hosts) {
    if (host.owner() && (!found || (host.scope()?.order ?? 0) > (found.scope()?.order ?? 0)))
      found = host
  }
  return found
}

/** The scope of the running setup function or component, in any host. */
export function currentScope(): TreeScope | undefined {
  return enteredScope() ?? innermostHost()?.scope()
}

/** Calls `cleanup` when the running setup function's scope, or the running component, ends. */
export function onCurrentDispose(cleanup: () => void): void {
  const scope = enteredScope()
  if (scope) scope.onDispose(cleanup)
  else innermostHost()?.onCleanup(cleanup)
}

/** Whether the running component is taking over server-rendered HTML. */
export function isHydrating(): boolean {
  return shared.hosts.some(({ host }) => host.isHydrating())
}
