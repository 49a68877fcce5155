// A store is provided like any other value: by the root, or by the component that asked for its own.

import { fail, isHydrating, isolate, rootOf, type TreeScope, untracked } from '@kairo/adapter-core'
import { assign, type Data } from '../reactive/data.ts'
import type { PluginContext, StorePlugin } from '../types.ts'
import { addMember, build } from './build.ts'
import { warnOfMissingPlugin } from './check-plugins.ts'
import { type Definition, Instance } from './instance.ts'

export const CONFIG = 'kairo.stores'

export interface Config {
  /** The scope whose stores it configures. */
  owner: TreeScope
  plugins: readonly StorePlugin[]
  /** State from the server, by store id, until each store takes its own. */
  state: Map<string, Data> | undefined
}

export const keyOf = (id: string): string => `kairo.store:${id}`

export function provideIn(scope: TreeScope, key: string, value: unknown): void {
  scope.__internal_registerProvider({ provide: key, useValue: value })
}

/** The configuration that begins at `scope`, if one does. */
function configAt(scope: TreeScope): Config | undefined {
  const { root } = scope
  const config = scope.injections.get(CONFIG) as Config | undefined
  return (
    config ??
    (root && root !== scope.parentScope?.root
      ? { owner: root, plugins: [], state: undefined }
      : undefined)
  )
}

/** The nearest store for `definition`, made if need be. `own` makes one in `start` regardless. */
export function findStore(
  definition: Definition,
  start: TreeScope | undefined,
  own?: boolean,
): Instance {
  const key = keyOf(definition.id)
  for (let scope = start; scope; scope = scope.parentScope) {
    const found = (!own || scope === start) && (scope.injections.get(key) as Instance | undefined)
    if (found) return found
    const config = configAt(scope)
    if (config) return untracked(() => createStore(definition, own ? start! : config.owner, config))
  }
  fail(
    `Store "${definition.id}" has no kairo root here. Use it in a setup under <KairoApp> or kairoApp(), before any await, or pass the root: useStore(root).`,
  )
}

function createStore(definition: Definition, owner: TreeScope, config: Config): Instance {
  const { id } = definition
  const instance = new Instance(definition, owner)
  const { scope, store } = instance
  // Provided before it is built, so that two stores can use each other.
  provideIn(owner, keyOf(id), instance)
  scope.onDispose(() => owner.injections.delete(keyOf(id)))

  const serverState = owner === config.owner && config.state?.get(id)
  if (serverState) assign(instance.state.raw, serverState)
  instance.fromServer = !!config.state || isHydrating()

  isolate(scope, () => {
    if (definition.build) definition.build(instance)
    else build(instance, scope)
    for (const plugin of config.plugins) {
      const options = { ...definition.options, actions: instance.actions }
      const added = plugin({ store, options, root: rootOf(scope.root!) } as PluginContext)
      for (const [key, member] of Object.entries(added ?? {}))
        addMember(instance, key, member, scope)
    }
  })
  warnOfMissingPlugin(instance)
  if (serverState) config.state!.delete(id)
  scope.followParent()
  return instance
}
