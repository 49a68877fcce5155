import { snapshot } from '@kairo/store'
import { isReactive, isReadonly, toRaw } from 'vue'

/** To Vue, store state is read-only, and its raw object is reactive too. */
const mayBeState = (value: unknown) => isReadonly(value) || isReactive(toRaw(value))

/**
 * Replaces Nuxt's payload reducer for reactive objects. That one unwraps until it has a plain object,
 * which store state never gives it, so `useAsyncData` could not return any.
 */
export function reduceReactive(value: unknown): unknown {
  return isReactive(value) && (mayBeState(value) ? snapshot(value) : toRaw(value))
}
