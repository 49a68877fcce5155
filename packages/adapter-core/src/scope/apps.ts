import { fail } from '../errors.ts'
import type { App, KairoRoot } from '../host/scope.ts'
import { liveRoot, rootAt } from './root.ts'
import { TreeScope } from './tree-scope.ts'

/** The props of `<KairoApp>`: a global setup or a root, never both. */
export type KairoAppProps =
  | { globalSetup?: () => unknown; root?: never }
  | { root: KairoRoot; globalSetup?: never }

/**
 * Makes a root that belongs to no framework. Its effects run while at least one app uses it.
 *
 * @example
 * const root = createKairo(() => provide(Theme))
 * root.run(() => inject(Theme))
 */
export function createKairo(globalSetup?: () => unknown): KairoRoot {
  const scope = new TreeScope(undefined, false)
  const { handle } = rootAt((scope.root = scope))
  if (globalSetup) scope.isolate(globalSetup)
  return handle
}

/** Makes `scope` the scope of `app`. It uses `shared`, or else the outer root, or else is one itself. */
export function joinRoot(
  scope: TreeScope,
  app: App,
  shared: KairoRoot | undefined,
  globalSetup: unknown,
): void {
  if (shared && globalSetup)
    fail('<KairoApp> got both root and globalSetup. Nest a second <KairoApp> for the setup.')
  const root = shared ? liveRoot(shared) : rootAt(scope.root ?? scope)
  scope.root = root.scope
  scope.app = app
  scope.onDispose(root.addApp(app))
  if (!shared) return
  scope.shareProviders(root.scope)
  scope.__internal_registerEffect(() => root.retain(scope))
}
