import { behaviorOf } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import { isRef, type WatchSource } from 'vue'
import { adapter } from './host.ts'

/**
 * A ref or a getter of Vue state as a Behavior. It follows its source until the current scope ends.
 *
 * @example
 * const path = toBehavior(() => route.path)
 */
export function toBehavior<T>(source: WatchSource<T>): Behavior<T> {
  return behaviorOf(adapter, isRef(source) ? () => source.value : source)
}
