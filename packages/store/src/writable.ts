import { asGetter, batch, fail, getEnteredScope, runAction } from '@kairo/adapter-core'
import { type Behavior, computed } from 'kairo'
import { Property } from './property.ts'

/** A getter that can be assigned to. */
export interface WritableGetter<T> extends Behavior<T> {
  value: T
  /** Never set. It tells this from state, and from a getter that is read-only. */
  readonly __settable: true
}

/**
 * A setup store's getter that can be assigned to. What `set` writes is one change.
 *
 * @example
 * const fahrenheit = writable({
 *   get: () => celsius.value * 1.8 + 32,
 *   set: (degrees) => (celsius.value = (degrees - 32) / 1.8),
 * })
 */
export function writable<T>(accessors: { get(): T; set(value: T): unknown }): WritableGetter<T> {
  if (!accessors?.get || !accessors.set) fail('writable() takes { get, set }.')
  const scope = getEnteredScope()
  const getter = asGetter(
    computed(() => accessors.get()),
    scope,
  )
  const holder = {
    get value() {
      return getter.value
    },
    set value(next) {
      const set = () => accessors.set(next)
      if (scope) runAction(scope, set)
      else batch(set)
    },
  }
  return new Property<T>(holder, 'value') as Behavior<T> as WritableGetter<T>
}
