import { fail } from '../errors.ts'
import { shared } from '../host.ts'
import { reportFailures } from './failures.ts'
import { TreeScope } from './tree-scope.ts'

/** Providers, effects and stores that any number of apps can share. */
export interface KairoRoot {
  /** Runs `fn` in the root's scope, where it can `inject`, `provide` and use stores. */
  run<T>(fn: () => T): T
  /** Stops the root's effects and disposes of its stores, for good. */
  dispose(): void
}

/** The props of `<KairoApp>`: a global setup or a root, never both. */
export type KairoAppProps =
  | { globalSetup?: () => unknown; root?: never }
  | { root: KairoRoot; globalSetup?: never }

const STATE = Symbol.for('kairo.root')

interface RootState {
  scope: TreeScope
  /** The scopes of the mounted apps that use it. */
  apps: Set<TreeScope>
}

/**
 * Makes a root that belongs to no framework. Its effects run while at least one app uses it.
 *
 * @example
 * const root = createKairo(() => provide(Theme))
 * root.run(() => inject(Theme))
 */
export function createKairo(globalSetup?: () => unknown): KairoRoot {
  const scope = new TreeScope(undefined, false)
  scope.root = scope
  scope.injections = new Map()
  if (globalSetup) isolate(scope, globalSetup)
  return rootOf(scope)
}

/** The public face of a root scope. */
export function rootOf(scope: TreeScope): KairoRoot {
  const root = (scope.handle ??= {
    [STATE]: { scope, apps: new Set() } satisfies RootState,
    run: <T>(fn: () => T): T => scopeOfRoot(root).run(fn),
    dispose: () => scope.end(),
  } as KairoRoot)
  return root
}

/** Sets up a scope that has no component, apart from whichever component is running. */
export function isolate<T>(scope: TreeScope, setup: () => T): T {
  return shared.hosts.reduce(
    (inner, { host }) =>
      () =>
        host.isolate(scope, inner),
    () => scope.setUp(setup),
  )()
}

function stateOf(root: KairoRoot): RootState {
  const state = (root as { [STATE]?: RootState } | undefined)?.[STATE]
  if (!state || state.scope.disposed)
    fail('This is not a live kairo root. Make one with createKairo().')
  return state
}

export function scopeOfRoot(root: KairoRoot): TreeScope {
  return stateOf(root).scope
}

/** Makes `app` the scope of an app. It uses `root`, or else the outer root, or else is one itself. */
export function setUpApp(
  app: TreeScope,
  root: KairoRoot | undefined,
  globalSetup: (() => unknown) | undefined,
): void {
  app.needed = true
  if (!root) {
    app.root ??= app
    return void (globalSetup && app.setUp(globalSetup))
  }
  if (globalSetup)
    fail('<KairoApp> got both root and globalSetup. Nest a second <KairoApp> for the setup.')
  const { scope, apps } = stateOf(root)
  const useHostOf = (user: TreeScope | undefined) => {
    scope.onError = user?.onError
    scope.whenHydrated = user?.whenHydrated
  }
  app.root = scope
  app.injections = scope.injections
  app.__internal_registerEffect(() => {
    apps.add(app)
    useHostOf(app)
    scope.start()
    return () => {
      apps.delete(app)
      if (!apps.size) scope.stop()
      // The last app stays long enough to hear what the cleanups threw.
      reportFailures()
      useHostOf([...apps][0])
    }
  })
}
