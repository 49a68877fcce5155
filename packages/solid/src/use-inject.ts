import { injectBound, type InjectKey, type InjectOptions, type View } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { Accessor } from 'solid-js'
import { adapter } from './host.ts'

/** How `@kairo/jsx` has a Behavior presented. */
type FromBehavior = (behavior: Behavior<unknown>) => unknown

export type Injected<T> = T extends Behavior<infer Value> ? Accessor<Value> : View<T>

/**
 * kairo's `inject`, for plain components. A Behavior becomes an accessor, and an object with
 * Behavior properties a live view of it.
 *
 * @example
 * const theme = useInject(Theme)
 * return <p>{theme.name}</p>
 */
export function useInject<T>(
  key: InjectKey<T>,
  options: InjectOptions & { defaultValue: NoInfer<T> },
): Injected<T>
export function useInject<T>(
  key: InjectKey<T>,
  options?: { optional?: false; skipSelf?: boolean },
): Injected<T>
export function useInject<T>(
  key: InjectKey<T>,
  options: Omit<InjectOptions, 'defaultValue'>,
): Injected<T> | undefined
/** @internal */
export function useInject(
  key: InjectKey<unknown>,
  options?: InjectOptions,
  fromBehavior?: FromBehavior,
): unknown
export function useInject(
  key: InjectKey<unknown>,
  options?: InjectOptions,
  fromBehavior?: FromBehavior,
): unknown {
  return injectBound(adapter, key, options, fromBehavior)
}
