import { Scope } from 'kairo'
import { fail } from '../errors.ts'
import { graph } from '../graph/index.ts'

export interface InjectOptions {
  /** Return `undefined` instead of throwing when nothing provides the token. */
  optional?: boolean
  /** What to return when nothing provides the token. */
  defaultValue?: unknown
  /** Start looking in the parent. */
  skipSelf?: boolean
}

const NO_PROVIDERS = new Map<unknown, unknown>()

/** The part of a scope that provides and injects. kairo calls the `__internal` methods. */
export abstract class Providers {
  abstract readonly parentScope: Providers | undefined
  abstract root: Providers | undefined
  injections = NO_PROVIDERS
  /** Whether it has providers or anything to run. */
  needed = false

  provide(key: unknown, value: unknown): void {
    this.ownProviders().set(key, value)
  }

  provided(): ReadonlyMap<unknown, unknown> {
    return this.injections
  }

  unprovide(key: unknown): void {
    this.injections.delete(key)
  }

  /** Makes this scope and `other` provide the same, from now on. */
  shareProviders(other: Providers): void {
    this.injections = other.ownProviders()
  }

  private ownProviders(): Map<unknown, unknown> {
    this.needed = true
    return this.injections === NO_PROVIDERS ? (this.injections = new Map()) : this.injections
  }

  __internal_registerProvider(subject: unknown, argument?: unknown): unknown {
    this.ownProviders()
    return Scope.prototype.__internal_registerProvider.call(this, subject, argument)
  }

  __internal_inject(token: { name: string }, options?: InjectOptions): unknown {
    let scope: Providers | undefined = options?.skipSelf ? this.parentScope : this
    for (; scope; scope = scope.parentScope) {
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

Object.setPrototypeOf(Object.assign(Providers.prototype, graph.scopeFields), Scope.prototype)
