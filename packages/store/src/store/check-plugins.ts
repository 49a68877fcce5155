import type { BaseInstance } from './base-instance.ts'

/** Warns, in development, of a store that asks to be persisted under a root that cannot do it. */
export function warnOfMissingPlugin(instance: BaseInstance): void {
  // A server has nothing to store in, unless it is given cookies.
  if (process.env.NODE_ENV === 'production' || typeof window === 'undefined') return
  const { definition, exposed: store } = instance
  if (instance.hasOwnPlugins?.()) return
  if (instance.pluginOptions().persist && !('$loaded' in store))
    console.warn(
      `[kairo] Store "${definition.id}" has the persist option, but nothing is stored. Add persistence() from @kairo/store/persist to configureStores({ plugins }).`,
    )
}
