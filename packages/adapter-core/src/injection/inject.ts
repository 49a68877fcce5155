import type { Behavior, Factory, Token } from 'kairo'
import { isOwnBehavior } from '../bridge/behaviors.ts'
import { failOutsideComponent } from '../errors.ts'
import type { Host } from '../host.ts'
import { enteredScope } from '../scope/current.ts'
import { type InjectOptions, TreeScope } from '../scope/tree-scope.ts'
import { viewOf } from './view.ts'

/** A token, or a service function. */
export type InjectKey<T> = Token<T> | Factory<T>

/** The body of `useInject`. The adapter says what a Behavior and a view become. */
export function injectForHost(
  host: Host,
  key: InjectKey<unknown>,
  options: InjectOptions | undefined,
  fromBehavior: (behavior: Behavior<unknown>) => unknown,
  fromView?: (view: object) => object,
): unknown {
  let scope = enteredScope()
  if (!scope) {
    if (!host.owner()) failOutsideComponent('useInject')
    // A plain component has no scope for `skipSelf` to skip, so it gets an empty one.
    scope = new TreeScope(host.scope(), true)
  }
  const value = scope.__internal_inject(key, options)
  if (isOwnBehavior(value)) return fromBehavior(value)
  const view = host.untrack(() => viewOf(value))
  return view ? (fromView?.(view) ?? view) : value
}
