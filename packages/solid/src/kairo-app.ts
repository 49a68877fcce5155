import { type Children, isHydrating, untrack, whenHydrated } from '#runtime'
import { createAppScope, type KairoAppProps } from '@kairo/adapter-core'
import { adapter } from './host.ts'
import { attach } from './lifecycle.ts'
import { view } from './view.ts'

/**
 * Gives a tree its root. Nested, it inherits from the outer one and may override providers.
 *
 * @example
 * render(() => <KairoApp globalSetup={() => provide(Theme)}><App /></KairoApp>, element)
 */
export function KairoApp(props: KairoAppProps & { children?: Children }): Children {
  const { root, globalSetup } = untrack(() => ({
    root: props.root,
    globalSetup: props.globalSetup,
  }))
  let hydration: Promise<void> | undefined
  const scope = createAppScope(adapter, { root, globalSetup, hydration: () => hydration })
  if (isHydrating()) {
    hydration = whenHydrated().then(() => (hydration = undefined))
    scope.startHydration()
  }
  if (globalSetup) scope.setUp(globalSetup)
  return attach(scope, () => view(() => props.children))
}
