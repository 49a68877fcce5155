import { type Cleanable, Scope } from 'kairo'
import { fail } from '../errors.ts'
import { hostOwner, shared } from '../host.ts'
import { legacyScopeFields } from '../kairo-0.4/internals.ts'
import { attempt, reportFailures } from './failures.ts'
import type { KairoRoot } from './root.ts'

export interface InjectOptions {
  /** Return `undefined` instead of throwing when nothing provides the token. */
  optional?: boolean
  /** What to return when nothing provides the token. */
  defaultValue?: unknown
  /** Start looking in the parent. */
  skipSelf?: boolean
}

const NO_PROVIDERS = new Map<unknown, unknown>()

/**
 * The scope of a component, an app, a root or a store. It stands in for kairo's `Scope`, whose
 * constructor is costly in 0.4.0 and whose `attach` can neither order effects nor survive a throw.
 */
export class TreeScope {
  readonly parentScope: TreeScope | undefined
  readonly isComponent: boolean
  /** The scope that holds what a whole app shares. */
  root: TreeScope | undefined
  /** For a root, the object that users hold. */
  declare handle?: KairoRoot
  /** For an app and its root: resolves once the parts that hydrate late have done so. */
  declare whenHydrated?: (() => Promise<void>) | undefined
  injections = NO_PROVIDERS
  /** Whether it has providers or anything to run. If not, the host can forget it after setup. */
  needed = false
  disposed = false
  /** Rises with each start. Teardown goes from high to low. */
  order: number = ++shared.clock
  /** Hands an error to the host. A scope without one uses its parent's. */
  onError: ((error: unknown) => void) | undefined
  private effects: (() => Cleanable)[] | undefined
  /** Defined while the effects run. */
  private cleanups: Cleanable[] | undefined
  private finalizers: (() => void)[] | undefined
  /** Scopes that start, stop and end with this one, having no component to do it for them. */
  private dependents: Set<TreeScope> | undefined

  constructor(parent: TreeScope | undefined, isComponent: boolean) {
    this.parentScope = parent
    this.isComponent = isComponent
    this.root = parent?.root
  }

  /** Runs `fn` with this as the scope of `effect`, `provide` and `inject`. */
  run<T>(fn: () => T): T {
    const { scope, enteredFrom } = shared
    const end = Scope.prototype.beginScope.call(this)
    shared.scope = this
    shared.enteredFrom = this.isComponent || hostOwner()
    try {
      return fn()
    } finally {
      shared.scope = scope
      shared.enteredFrom = enteredFrom
      end()
    }
  }

  /** Like `run`, but a throw ends the scope, so that what `setup` registered never starts. */
  setUp<T>(setup: () => T): T {
    try {
      return this.run(setup)
    } catch (error) {
      this.dispose()
      throw error
    }
  }

  /** Ties this scope's effects and its end to its parent's. */
  followParent(): void {
    const parent = this.parentScope!
    ;(parent.dependents ??= new Set()).add(this)
    parent.needed = true
    if (parent.cleanups) this.start()
    reportFailures()
  }

  /** Calls `finalize` when the scope ends, whether or not it ever started. */
  onDispose(finalize: () => void): void {
    ;(this.finalizers ??= []).push(finalize)
    this.needed = true
  }

  /** Starts the effects, after those of every ancestor. */
  start(): void {
    if (this.cleanups || this.disposed) return
    this.parentScope?.start()
    if (this.cleanups || this.disposed) return
    this.cleanups = []
    this.order = ++shared.clock
    for (const effect of this.effects?.slice() ?? []) this.startEffect(effect)
    this.dependents?.forEach((scope) => this.cleanups && scope.start())
  }

  /** Cleans the effects up, last first. They can be started again. */
  stop(): void {
    const { cleanups, dependents } = this
    this.cleanups = undefined
    if (dependents) for (const scope of [...dependents].reverse()) scope.stop()
    while (cleanups?.length) this.cleanUp(cleanups.pop())
  }

  /** Disposes of it from outside a host's lifecycle, and reports what its cleanups threw. */
  end(): void {
    this.dispose()
    reportFailures()
  }

  dispose(): void {
    this.disposed = true
    this.parentScope?.dependents?.delete(this)
    this.stop()
    this.dependents?.forEach((scope) => scope.dispose())
    while (this.finalizers?.length) attempt(this, this.finalizers.pop()!)
  }

  private startEffect(effect: () => Cleanable): void {
    const work = this.cleanups && attempt(this, effect)
    // An effect can stop its own scope.
    if (this.cleanups) this.cleanups.push(work)
    else this.cleanUp(work)
  }

  private cleanUp(work: any): void {
    const end =
      typeof work === 'function' ? work : (work?.cancel ?? work?.unsubscribe ?? work?.dispose)
    if (end) attempt(this, () => end.call(work))
  }

  __internal_registerEffect(effect: () => Cleanable): void {
    ;(this.effects ??= []).push(effect)
    this.needed = true
    this.startEffect(effect)
    reportFailures()
  }

  __internal_registerProvider(subject: unknown, argument?: unknown): unknown {
    if (this.injections === NO_PROVIDERS) this.injections = new Map()
    this.needed = true
    return Scope.prototype.__internal_registerProvider.call(this, subject, argument)
  }

  __internal_inject(token: { name: string }, options?: InjectOptions): unknown {
    for (
      let scope = options?.skipSelf ? this.parentScope : this;
      scope;
      scope = scope.parentScope
    ) {
      if (scope.injections.has(token)) return scope.injections.get(token)
    }
    if (options && (options.optional || 'defaultValue' in options)) return options.defaultValue
    fail(
      `Nothing provides "${token?.name}". ` +
        (this.root
          ? 'Call provide() for it in the global setup or a parent component, or pass { optional: true }.'
          : 'There is no kairo root: wrap the app in <KairoApp>, or in Vue call app.use(kairoApp()).'),
    )
  }
}

Object.setPrototypeOf(Object.assign(TreeScope.prototype, legacyScopeFields), Scope.prototype)
