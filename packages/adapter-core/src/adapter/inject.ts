import type { Behavior, Factory, Token } from 'kairo'
import { isOwnBehavior } from '../bridge/behaviors.ts'
import { failOutsideComponent } from '../errors.ts'
import { getEnteredScope } from '../host/current.ts'
import type { Host } from '../host/host.ts'
import type { InjectOptions } from '../scope/providers.ts'
import { TreeScope } from '../scope/tree-scope.ts'
import { viewOf } from './view.ts'

/** A token, or a service function. */
export type InjectKey<T> = Token<T> | Factory<T>

/** The adapter says what a Behavior and a view become. */
export function useInject(
  host: Host,
  key: InjectKey<unknown>,
  options: InjectOptions | undefined,
  fromBehavior: (behavior: Behavior<unknown>) => unknown,
  fromView?: (view: object) => object,
): unknown {
  let scope = getEnteredScope() as TreeScope | undefined
  if (!scope) {
    if (!host.owner()) failOutsideComponent('useInject')
    // A plain component has no scope for `skipSelf` to skip, so it gets an empty one.
    scope = new TreeScope(host.scope() as TreeScope | undefined, true)
  }
  const value = scope.__internal_inject(key, options)
  if (isOwnBehavior(value)) return fromBehavior(value)
  const view = host.untrack(() => viewOf(value))
  return view ? (fromView?.(view) ?? view) : value
}
