import { getEnteredScope, fail } from '@kairo/adapter-core'
import { parseStores } from './serialize.ts'
import { BaseInstance } from './store/base-instance.ts'
import { CONFIG, type Config } from './store/registry.ts'
import type { PluginContext, StorePlugin } from './types.ts'

export interface StoresOptions {
  plugins?: readonly StorePlugin[]
  /** What `serializeStores` returned on the server: the text, or the value it has as JSON. */
  state?: string | readonly unknown[] | null | undefined
}

/**
 * Sets up the stores of a root. Call it in the global setup, before any store is used.
 *
 * @example
 * createKairo(() => configureStores({ plugins: [persistence()] }))
 */
export function configureStores({ plugins = [], state }: StoresOptions = {}): void {
  const owner = getEnteredScope()
  if (!owner?.getRoot())
    fail(
      'configureStores() was called outside a global setup. Pass it to createKairo(), kairoApp() or <KairoApp>.',
    )
  if (
    owner.provided().has(CONFIG) ||
    [...owner.provided().values()].some((value) => value instanceof BaseInstance)
  ) {
    fail('configureStores() came too late. Call it once, before any store is used.')
  }
  owner.provide(CONFIG, {
    owner,
    applyPlugins: (instance) => applyPlugins(plugins, instance),
    state: state ? parseStores(state) : undefined,
  } satisfies Config)
}

function applyPlugins(plugins: readonly StorePlugin[], instance: BaseInstance): void {
  const { exposed: store, scope } = instance
  for (const plugin of plugins) {
    const options = instance.pluginOptions()
    const added = plugin({ store, options, root: scope.getRoot() } as PluginContext)
    for (const [key, member] of Object.entries(added ?? {})) instance.extend(key, member)
  }
}
