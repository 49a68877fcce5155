// A store is provided like any other value: by the root, or by the component that asked for its own.

import { fail, type KairoScope, liveRoots } from '@kairo/adapter-core'
import type { Data } from '../reactive/data.ts'
import type { ServerState } from '../integration/server-state.ts'
import type { BaseInstance, Definition } from './base-instance.ts'
import { warnOfMissingPlugin } from './check-plugins.ts'

export const CONFIG = 'kairo.stores'

export interface Config {
  /** The scope whose stores it configures. */
  owner: KairoScope
  applyPlugins?(instance: BaseInstance): void
  /** State from the server, by store id, until each store takes its own. */
  state?: Map<string, Data> | undefined
}

// What integrations provide to a root: in a browser, and on a server.
export const SERVER_STATE = 'kairo.server-state'
export const COOKIES = 'kairo.cookies'

export const keyOf = (id: string): string => `kairo.store:${id}`

/** The configuration that begins at `scope`, if one does. */
function configAt(scope: KairoScope): Config | undefined {
  const root = scope.asRoot()
  const config = scope.provided().get(CONFIG) as Config | undefined
  return config ?? (root && { owner: root })
}

/** The nearest store for `definition`, made if need be. `own` makes one in `start` regardless. */
export function findStore(
  definition: Definition,
  start: KairoScope | undefined,
  own?: boolean,
): BaseInstance {
  const key = keyOf(definition.id)
  for (let scope = start; scope; scope = scope.getParent()) {
    const found =
      (!own || scope === start) && (scope.provided().get(key) as BaseInstance | undefined)
    if (process.env.NODE_ENV !== 'production' && found)
      if (found.definition.Instance !== definition.Instance)
        console.warn(
          `[kairo] A Pinia store and a kairo store both have the id "${definition.id}", so both get the one that was used first. Rename one.`,
        )
    if (found) return found
    const config = configAt(scope)
    if (!config) continue
    // A root's store sees what the app provides, and not what its first user happens to see.
    return own
      ? createStore(definition, start!, config)
      : start!.runInApp(() => createStore(definition, config.owner, config))
  }
  const roots = own ? 0 : liveRoots().length
  fail(
    roots > 1
      ? `Store "${definition.id}" has no kairo root here, and the page has ${roots} to choose from. Use it in a setup, or pass the root: useStore(root).`
      : `Store "${definition.id}" has no kairo root here. Use it in a setup under <KairoApp> or kairoApp(), before any await, or pass the root: useStore(root).`,
  )
}

function createStore(definition: Definition, owner: KairoScope, config: Config): BaseInstance {
  const { id } = definition
  const instance = new definition.Instance(definition, owner)
  const { scope } = instance
  // Provided before it is built, so that two stores can use each other.
  owner.provide(keyOf(id), instance)
  scope.onDispose(() => owner.unprovide(keyOf(id)))

  const server = owner.provided().get(SERVER_STATE) as ServerState | undefined
  const serverState = (owner === config.owner && config.state?.get(id)) || server?.stateOf(id)
  scope.isolate(() => {
    if (serverState) instance.receive(serverState)
    if (definition.build) definition.build(instance)
    else instance.build(scope)
    server?.onBuilt(instance)
    config.applyPlugins?.(instance)
  })
  warnOfMissingPlugin(instance)
  if (process.env.NODE_ENV !== 'production') definition.wasUsed = true
  if (serverState) config.state?.delete(id)
  server?.onReady(instance)
  scope.followParent()
  return instance
}
