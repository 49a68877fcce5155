import type { Behavior, Factory, Token } from 'kairo'
import { createReader, isOwnBehavior } from '../bridge/behaviors.ts'
import { failOutsideComponent } from '../errors.ts'
import { getEnteredScope } from '../host/current.ts'
import type { InjectOptions } from '../scope/providers.ts'
import { TreeScope } from '../scope/tree-scope.ts'
import type { Adapter } from './create-adapter.ts'
import { viewOf } from './view.ts'

/** A token, or a service function. */
export type InjectKey<T> = Token<T> | Factory<T>

/** A Behavior, or a getter that returns one, as a reactive value of the framework's. */
export function bindBehavior<T>(
  adapter: Adapter,
  source: Behavior<T> | (() => Behavior<T>),
): unknown {
  const read = createReader(source)
  return adapter.value ? adapter.value(read) : read
}

/** kairo's `inject` for a plain component, with Behaviors as reactive values of the framework's. */
export function injectBound(
  adapter: Adapter,
  key: InjectKey<unknown>,
  options?: InjectOptions,
  fromBehavior = (behavior: Behavior<unknown>) => bindBehavior(adapter, behavior),
): unknown {
  const { host } = adapter
  let scope = getEnteredScope() as TreeScope | undefined
  if (!scope) {
    if (!host.owner()) failOutsideComponent('useInject')
    // A plain component has no scope for `skipSelf` to skip, so it gets an empty one.
    scope = new TreeScope(host.scope() as TreeScope | undefined, true)
  }
  const value = scope.__internal_inject(key, options)
  if (isOwnBehavior(value)) return fromBehavior(value)
  const view = host.untrack(() => viewOf(value))
  return view ? (adapter.view?.(view) ?? view) : value
}
