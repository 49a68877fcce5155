import type { Behavior } from 'kairo'
import { Property } from './property.ts'
import { cloneState } from './reactive/copy.ts'
import { reactive } from './reactive/reactive.ts'

/** A Behavior that can be assigned to, and whose objects, arrays, Maps and Sets can be edited. */
export interface State<T> extends Behavior<T> {
  value: T
  /** Never set. TypeScript cannot otherwise tell a writable property from a read-only one. */
  readonly __writable: true
}

/**
 * A piece of a setup store's state. `initial` is copied, so that stores never share it.
 *
 * @example
 * const count = state(0)
 * count.value++
 */
export function state<T>(initial: T): State<T>
export function state<T = unknown>(): State<T | undefined>
export function state(initial?: unknown): Behavior<unknown> {
  const property = new Property(reactive({ value: cloneState(initial) }), 'value')
  property.free = true
  return property
}
