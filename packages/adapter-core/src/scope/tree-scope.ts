import type { Cleanable } from 'kairo'
import { failOnSecondCopy } from '../errors.ts'
import { enter, type EnterableScope, Mode } from '../host/enter.ts'
import type { Host, Owner } from '../host/host.ts'
import type { App, AppScope, KairoRoot } from '../host/scope.ts'
import { shared } from '../host/shared.ts'
import { attempt, reportFailures } from './failures.ts'
import { Providers } from './providers.ts'
import type { Root } from './root.ts'
import { flushScopes, queueStart, queueStop } from './schedule.ts'

/**
 * The scope of a component, an app, a root or a store. It stands in for kairo's `Scope`, whose
 * `attach` can neither order effects nor survive a throw. Outside this folder, use its interfaces.
 */
export class TreeScope extends Providers implements AppScope, EnterableScope {
  readonly parentScope: TreeScope | undefined
  readonly isComponent: boolean
  /** The scope that holds what a whole app shares. */
  root: TreeScope | undefined
  /** For a root's scope, the rest of the root. */
  declare rootState?: Root
  /** For an app's scope, the app. */
  declare app?: App
  disposed = false
  readonly id: number = ++shared.clock
  /** Rises with each start. Teardown goes from high to low. */
  order: number = this.id
  /** Takes the errors of this scope and of those below it, in place of a component. */
  declare onError?: ((error: unknown) => void) | undefined
  private readonly host: Host | undefined
  private component: unknown
  declare private standsAlone?: true
  private owners: Owner[] | undefined
  private effects: (() => Cleanable)[] | undefined
  /** Defined while the effects run. */
  private cleanups: Cleanable[] | undefined
  /** The scope of this run of the effects, which owns what they make. */
  private activation: TreeScope | undefined
  private finalizers: (() => void)[] | undefined
  /** Scopes that start, stop and end with this one, having no component to do it for them. */
  private dependents: Set<TreeScope> | undefined

  constructor(parent: TreeScope | undefined, isComponent: boolean, host?: Host) {
    super()
    this.parentScope = parent
    this.isComponent = isComponent
    this.root = parent?.root
    this.host = host
  }

  run<T>(fn: () => T): T {
    return enter(this, Mode.InPlace, fn)
  }

  call<T>(fn: () => T): T {
    return enter(this, Mode.Forwarded, fn)
  }

  /** Like `run`, but a throw ends the scope, so that what `setup` registered never starts. */
  setUp<T>(setup: () => T, mode = Mode.InPlace): T {
    try {
      return enter(this, mode, setup)
    } catch (error) {
      this.dispose()
      // The setup was inside this scope, so the kairo that says otherwise is another one.
      if (/Not inside a scope/.test((error as Error | undefined)?.message ?? ''))
        failOnSecondCopy('An effect(), provide() or inject() in this setup')
      throw error
    }
  }

  isolate<T>(setup: () => T): T {
    return this.setUp(setup, Mode.Isolated)
  }

  runInApp<T>(fn: () => T): T {
    if (this.app?.runWithContext) return this.app.runWithContext(fn)
    const outer = this.asRoot() ? this.root!.rootState : this.parentScope
    return outer ? outer.runInApp(fn) : fn()
  }

  ownerIn(host: Host): Owner | undefined {
    const index = shared.hosts.indexOf(host)
    if (this.disposed) return this.owners?.[index]
    const component = host === this.host ? this.component : undefined
    return ((this.owners ??= [])[index] ??= host.createOwner(component))
  }

  createChild(): TreeScope {
    return new TreeScope(this, false)
  }

  getParent(): TreeScope | undefined {
    return this.parentScope
  }

  getRoot(): KairoRoot | undefined {
    return this.root?.rootState?.handle
  }

  asRoot(): TreeScope | undefined {
    return this.root === this.parentScope?.root ? undefined : this.root
  }

  hydration(): Promise<void> | undefined {
    return this.root?.rootState?.hydration()
  }

  onHydrate(callback: () => void): void {
    const root = this.root?.rootState
    if (root) this.onDispose(root.onHydrate(callback))
  }

  startHydration(): void {
    this.root?.rootState?.startHydration()
  }

  isEmpty(): boolean {
    return !this.needed
  }

  isDisposed(): boolean {
    return this.disposed
  }

  attach(component: unknown): void {
    this.component = component
  }

  standAlone(): void {
    this.standsAlone = true
  }

  mount(now?: boolean): void {
    queueStart(this)
    this.flush(now)
  }

  deactivate(): void {
    queueStop(this, true)
    this.flush()
  }

  unmount(now?: boolean): void {
    queueStop(this)
    // The outermost scope completes the queue, in a host that ends parents last.
    this.flush(now, !this.parentScope)
  }

  private flush(now?: boolean, urgent?: boolean): void {
    if (now) flushScopes()
    else this.host!.afterUpdate(flushScopes, urgent)
  }

  report(error: unknown): boolean {
    if (this.onError) this.onError(error)
    else if (this.component) this.host!.reportError(this.component, error)
    else return !!(this.parentScope ?? this.rootState)?.report(error)
    return true
  }

  followParent(): void {
    const parent = this.parentScope!
    ;(parent.dependents ??= new Set()).add(this)
    parent.needed = true
    if (parent.cleanups) this.start()
    reportFailures()
  }

  onDispose(finalize: () => void): void {
    ;(this.finalizers ??= []).push(finalize)
    this.needed = true
  }

  /** Starts the effects, after those of every ancestor. */
  start(): void {
    if (this.cleanups || this.disposed) return
    if (!this.standsAlone) this.parentScope?.start()
    if (this.cleanups || this.disposed) return
    this.cleanups = []
    this.order = ++shared.clock
    if (this.effects) this.startEffects(this.effects.slice())
    this.dependents?.forEach((scope) => this.cleanups && scope.start())
  }

  /** Cleans the effects up, last first, and ends what they made. They can be started again. */
  stop(): void {
    const { cleanups, dependents, activation } = this
    this.cleanups = this.activation = undefined
    if (dependents) for (const scope of [...dependents].reverse()) scope.stop()
    if (!activation) return
    if (cleanups?.length) activation.cleanUp(cleanups)
    if (activation !== this) activation.dispose()
  }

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
    const { owners } = this
    this.owners = undefined
    owners?.forEach((owner) => attempt(this, () => owner.dispose()))
  }

  private startEffects(effects: (() => Cleanable)[]): void {
    const { cleanups } = this
    const activation = (this.activation ??= this.createActivation())
    enter(activation, Mode.Isolated, () => {
      for (const effect of effects) {
        if (this.cleanups !== cleanups) return
        const work = attempt(this, effect)
        // An effect can stop its own scope.
        if (this.cleanups === cleanups) cleanups!.push(work)
        else activation.cleanUp([work])
      }
    })
  }

  private createActivation(): TreeScope {
    const activation = new TreeScope(this, false, this.host)
    activation.component = this.component
    // It is running from the start, so an effect inside an effect starts at once.
    activation.cleanups = []
    return (activation.activation = activation)
  }

  private cleanUp(cleanups: any[]): void {
    if (!cleanups.some(Boolean)) return
    enter(this, Mode.Isolated, () => {
      for (const work of cleanups.reverse()) {
        const end =
          typeof work === 'function' ? work : (work?.cancel ?? work?.unsubscribe ?? work?.dispose)
        if (end) attempt(this, () => end.call(work))
      }
    })
  }

  __internal_registerEffect(effect: () => Cleanable): void {
    ;(this.effects ??= []).push(effect)
    this.needed = true
    if (!this.cleanups) return
    this.startEffects([effect])
    reportFailures()
  }
}
