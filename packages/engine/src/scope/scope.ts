import { type Cleanable, cleanUp, forEachSafely } from '../cleanup.ts'
import { currentScope, swapScope } from './current.ts'
import { findProvider, forgetLookups } from './lookup.ts'
import { type Factory, type Provider, Token } from './token.ts'

type Key<T> = Token<T> | Factory<T>

interface InjectOptions {
  /** Return `undefined` instead of throwing when nothing provides the token. */
  optional?: boolean
  /** Start looking in the parent scope. */
  skipSelf?: boolean
}

/** Holds providers and effects. */
export class Scope {
  readonly parentScope: Scope | undefined
  /** Where to look when no ancestor provides a token. */
  readonly rootScope: Scope | undefined
  /** @internal */ injections: Map<unknown, unknown> | undefined
  /** @internal */ shortcuts:
    | { epoch: number; providers: Map<unknown, Scope | undefined> }
    | undefined
  /** @internal */ hasChildren = false
  /** @internal */ private effects: (() => Cleanable)[] | undefined
  /** @internal */ private attached = false

  constructor(parentScope?: Scope, rootScope?: Scope) {
    this.parentScope = parentScope
    this.rootScope = rootScope ?? parentScope?.rootScope
    if (parentScope) parentScope.hasChildren = true
  }

  /** The scope that `effect`, `provide` and `inject` act on. Throws if there is none. */
  static get current(): Scope {
    if (currentScope) return currentScope
    throw new TypeError(
      '[kairo] Not inside a scope. Call effect(), provide() and inject() in a setup function, before any await. If this is one, two copies of kairo have loaded.',
    )
  }

  /** Makes this the current scope until the returned function is called. */
  beginScope(): () => void {
    const outer = swapScope(this)
    return () => void swapScope(outer)
  }

  /** Starts the effects, and returns the function that cleans them up. If one throws, none stays. */
  attach(): () => void {
    if (this.attached)
      throw new TypeError('[kairo] This scope is already attached. Detach it first.')
    this.attached = true
    let work: Cleanable[] | undefined = []
    const detach = () => {
      const started = work
      if (!started) return
      work = undefined
      this.attached = false
      forEachSafely(started, cleanUp)
    }
    try {
      for (const start of this.effects ?? []) work.push(start())
    } catch (error) {
      detach()
      throw error
    }
    return detach
  }

  /** What `effect` calls. For adapters. */
  __internal_registerEffect(start: () => Cleanable): void {
    ;(this.effects ??= []).push(start)
  }

  /** What `provide` calls. For adapters. */
  __internal_registerProvider(subject: any, argument?: any): any {
    let key = subject
    let value = argument
    if (typeof subject === 'function') {
      value = subject(...(argument ?? []))
    } else if (!(subject instanceof Token)) {
      key = subject?.provide
      value = build(subject)
    }
    ;(this.injections ??= new Map()).set(key, value)
    if (this.hasChildren) forgetLookups()
    return value
  }

  /** What `inject` calls. For adapters. */
  __internal_inject(
    key: { name: string },
    options?: InjectOptions & { defaultValue?: unknown },
  ): any {
    let provider = findProvider(options?.skipSelf ? this.parentScope : this, key)
    for (let root = this.rootScope; root && !provider; root = root.rootScope)
      provider = findProvider(root, key)
    if (provider) return provider.injections!.get(key)
    if (options && (options.optional || 'defaultValue' in options)) return options.defaultValue
    throw new Error(
      `[kairo] Nothing provides "${key?.name}". Call provide() for it in this scope or a parent, or pass { optional: true }.`,
    )
  }
}

function build(provider: Provider<unknown> | undefined): unknown {
  if (provider?.provide) {
    if ('useAlias' in provider) return inject(provider.useAlias)
    if ('useValue' in provider) return provider.useValue
    if ('useFactory' in provider)
      return provider.useFactory(...(provider.deps ?? []).map((key) => inject(key)))
  }
  throw new TypeError(
    '[kairo] provide() got no provider. Pass a token and a value, a service function, or { provide } with useValue, useFactory or useAlias.',
  )
}

/** Registers work that starts when the current scope is attached, which in a component is on mount. */
export function effect(start: () => Cleanable): void {
  Scope.current.__internal_registerEffect(start)
}

/** Makes a value available to the current scope and those below it, and returns it. */
export function provide<T>(service: Factory<T>, args?: any[]): T
export function provide<T>(token: Token<T>, value: NoInfer<T>): T
export function provide<T>(provider: Provider<T>): T
export function provide(subject: unknown, argument?: unknown): unknown {
  return Scope.current.__internal_registerProvider(subject, argument)
}

/** The nearest value provided for a token or a service function. */
export function inject<T>(key: Key<T>, options: InjectOptions & { defaultValue: NoInfer<T> }): T
export function inject<T>(key: Key<T>, options?: InjectOptions & { optional?: false }): T
export function inject<T>(key: Key<T>, options: InjectOptions): T | undefined
export function inject(key: Key<unknown>, options?: InjectOptions): unknown {
  return Scope.current.__internal_inject(key, options)
}
