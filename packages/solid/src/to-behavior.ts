import { behaviorOf } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { Accessor } from 'solid-js'
import { adapter } from './host.ts'

/**
 * A getter of Solid state as a Behavior. It follows its source until the current scope ends.
 *
 * @example
 * const path = toBehavior(() => location.pathname)
 */
export function toBehavior<T>(source: Accessor<T>): Behavior<T> {
  return behaviorOf(adapter, source)
}
