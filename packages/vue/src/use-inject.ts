import { injectBound, type InjectKey, type InjectOptions, type View } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { Ref } from 'vue'
import { adapter } from './host.ts'

export type Injected<T> = T extends Behavior<infer Value> ? Readonly<Ref<Value>> : View<T>

/**
 * kairo's `inject`, for plain components. A Behavior becomes a read-only ref, and an object with
 * Behavior properties a reactive view of it.
 *
 * @example
 * const { name } = toRefs(useInject(Theme))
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
export function useInject(key: InjectKey<unknown>, options?: InjectOptions): unknown {
  return injectBound(adapter, key, options)
}
