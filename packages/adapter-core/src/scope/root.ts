import { fail } from '../errors.ts'
import type { App, KairoRoot } from '../host/scope.ts'
import { shared } from '../host/shared.ts'
import { reportFailures } from './failures.ts'
import type { TreeScope } from './tree-scope.ts'

const STATE = Symbol.for('kairo.root')

export const inBrowser = (): boolean => typeof window !== 'undefined'

/** What a root has besides its scope: the apps that use it. */
export class Root {
  /** The object that users hold. */
  readonly handle = {
    [STATE]: this,
    run: (fn) => liveRoot(this.handle).scope.call(fn),
    start: () => this.startAlone(),
    dispose: () => this.scope.end(),
  } as KairoRoot

  private readonly apps = new Set<App>()
  /** Those that keep the effects running: the scopes of mounted apps, and calls of `start`. */
  private readonly users = new Set<Pick<TreeScope, 'report'>>()
  private readonly hydrationListeners = new Set<() => void>()

  constructor(readonly scope: TreeScope) {
    if (!inBrowser()) return
    shared.roots.add(scope)
    scope.onDispose(() => shared.roots.delete(scope))
  }

  /** Lists `app` until the returned function is called. */
  addApp(app: App): () => void {
    // Nothing unmounts on a server.
    if (!inBrowser()) this.apps.clear()
    this.apps.add(app)
    return () => this.apps.delete(app)
  }

  /** Runs the effects until the returned function is called, for each user. */
  retain(user: Pick<TreeScope, 'report'>): () => void {
    this.users.add(user)
    this.scope.start()
    return () => {
      if (!this.users.has(user)) return
      try {
        if (this.users.size === 1) this.scope.stop()
        // The last app stays long enough to hear what the cleanups threw.
        reportFailures()
      } finally {
        this.users.delete(user)
      }
    }
  }

  private startAlone(): () => void {
    const release = liveRoot(this.handle).retain({ report: () => false })
    try {
      reportFailures()
    } catch (error) {
      release()
      throw error
    }
    return release
  }

  report(error: unknown): boolean {
    return [...this.users].reverse().some((user) => user.report(error))
  }

  runInApp<T>(fn: () => T): T {
    for (const app of this.apps) if (app.runWithContext) return app.runWithContext(fn)
    return fn()
  }

  hydration(): Promise<void> | undefined {
    const pending = [...this.apps].flatMap((app) => app.hydration() ?? [])
    return pending.length ? Promise.all(pending).then(() => {}) : undefined
  }

  onHydrate(listener: () => void): () => void {
    this.hydrationListeners.add(listener)
    return () => this.hydrationListeners.delete(listener)
  }

  startHydration(): void {
    for (const listener of [...this.hydrationListeners]) listener()
  }
}

/** The root whose scope is `scope`. */
export const rootAt = (scope: TreeScope): Root => (scope.rootState ??= new Root(scope))

export function liveRoot(handle: KairoRoot): Root {
  const root = (handle as { [STATE]?: Root } | undefined)?.[STATE]
  if (!root || root.scope.disposed)
    fail('This is not a live kairo root. Make one with createKairo().')
  return root
}
