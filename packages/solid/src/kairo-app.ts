import { type Children, whenHydrated } from '#runtime'
import { type KairoAppProps, setUpApp, TreeScope } from '@kairo/adapter-core'
import { untrack } from 'solid-js'
import { host } from './host.ts'
import { attach } from './lifecycle.ts'
import { view } from './view.ts'

/**
 * Gives a tree its root. Nested, it inherits from the outer one and may override providers.
 *
 * @example
 * render(() => <KairoApp globalSetup={() => provide(Theme)}><App /></KairoApp>, element)
 */
export function KairoApp(props: KairoAppProps & { children?: Children }): Children {
  const scope = new TreeScope(host.scope(), true)
  scope.whenHydrated = whenHydrated
  setUpApp(
    scope,
    untrack(() => props.root),
    untrack(() => props.globalSetup),
  )
  return attach(scope, () => view(() => props.children))
}
