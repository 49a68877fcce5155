// A host can run a component, or an owner of the user's, in the middle of a call into user code. So
// a frame counts only while the hosts are as it found them.

import type { Host } from './host.ts'
import type { KairoScope } from './scope.ts'
import { shared } from './shared.ts'

const enum Mark {
  Owner,
  Scope,
}

/** The host whose owner, or the scope in whose context, has changed since the frame began. */
function changedHost(mark: Mark): Host | undefined {
  const { frame, hosts } = shared
  let found: Host | undefined
  for (let index = 0; index < hosts.length; index++) {
    const host = hosts[index]!
    const value = mark === Mark.Owner ? host.owner() : host.scope()
    if (!value || value === frame?.marks[index * 2 + mark]) continue
    // When one framework renders inside another, the inner app is the younger.
    if (!found || birthOf(host.scope()) > birthOf(found.scope())) found = host
  }
  return found
}

const birthOf = (scope: KairoScope | undefined) => (scope as { id?: number } | undefined)?.id ?? 0

/** The scope whose setup, effect or action is running, and owns what is made now. */
export function getOwningScope(): KairoScope | undefined {
  const { frame, hosts } = shared
  const isCurrent = frame?.owns && hosts.every((host, at) => host.owner() === frame.marks[at * 2])
  return isCurrent ? frame.scope : undefined
}

/** The scope whose setup, effect or action is running, under an owner of the user's or not. */
export function getEnteredScope(): KairoScope | undefined {
  const { frame } = shared
  return frame?.owns && !changedHost(Mark.Scope) ? frame.scope : undefined
}

/** Where lookups begin: the scope of the running setup, effect, action or component, in any host. */
export function getCurrentScope(): KairoScope | undefined {
  return changedHost(Mark.Scope)?.scope() ?? shared.frame?.scope
}

/** Calls `cleanup` when whatever owns the running code ends: a scope, an effect's run, a component. */
export function onCurrentDispose(cleanup: () => void): void {
  const host = changedHost(Mark.Owner)
  if (host) host.onCleanup(cleanup)
  else getOwningScope()?.onDispose(cleanup)
}

/** Whether the running component is taking over server-rendered HTML. */
export function isHydrating(): boolean {
  return shared.hosts.some((host) => host.isHydrating())
}

/** Whether the running code is a host's watcher, as far as the hosts can tell. */
export function isInHostWatcher(): boolean {
  return shared.hosts.some((host) => host.isInWatcher?.())
}
