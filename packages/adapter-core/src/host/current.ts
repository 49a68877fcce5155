// A host can run a component, or an owner of the user's, in the middle of a call into user code. So
// a frame counts only while the hosts are as it found them.

import type { Host } from './host.ts'
import type { KairoScope } from './scope.ts'
import { type Frame, shared } from './shared.ts'

function frameUnderSameOwner(): Frame | undefined {
  const { frame, hosts } = shared
  return frame && hosts.every(({ host }, index) => host.owner() === frame.marks[index * 2])
    ? frame
    : undefined
}

/** A host's owner or context that has changed since the frame began, the last host's first. */
function changed<T>(read: (host: Host) => T, offset: 0 | 1): [Host, T] | undefined {
  const { frame, hosts } = shared
  let found: [Host, T] | undefined
  for (const [index, { host }] of hosts.entries()) {
    const value = read(host)
    if (!value || value === frame?.marks[index * 2 + offset]) continue
    // When one framework renders inside another, the inner app is the younger.
    if (!found || birthOf(host.scope()) > birthOf(found[0].scope())) found = [host, value]
  }
  return found
}

const birthOf = (scope: KairoScope | undefined) => (scope as { id?: number } | undefined)?.id ?? 0
const ownerOf = (host: Host) => host.owner()
const scopeOf = (host: Host) => host.scope()

/** The scope whose setup, effect or action is running, and owns what is made now. */
export function getOwningScope(): KairoScope | undefined {
  const frame = frameUnderSameOwner()
  return frame?.owns ? frame.scope : undefined
}

/** The scope whose setup, effect or action is running, under an owner of the user's or not. */
export function getEnteredScope(): KairoScope | undefined {
  const { frame } = shared
  return frame?.owns && !changed(scopeOf, 1) ? frame.scope : undefined
}

/** Where lookups begin: the scope of the running setup, effect, action or component, in any host. */
export function getCurrentScope(): KairoScope | undefined {
  return changed(scopeOf, 1)?.[1] ?? shared.frame?.scope
}

/** Calls `cleanup` when whatever owns the running code ends: a scope, an effect's run, a component. */
export function onCurrentDispose(cleanup: () => void): void {
  const host = changed(ownerOf, 0)?.[0]
  if (host) host.onCleanup(cleanup)
  else getOwningScope()?.onDispose(cleanup)
}

/** Whether the running component is taking over server-rendered HTML. */
export function isHydrating(): boolean {
  return shared.hosts.some(({ host }) => host.isHydrating())
}
