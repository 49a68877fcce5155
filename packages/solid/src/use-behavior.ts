import { bindBehavior } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { Accessor } from 'solid-js'
import { adapter } from './host.ts'

/** A Behavior, or a getter that returns one, as an accessor. */
export function useBehavior<T>(source: Behavior<T> | (() => Behavior<T>)): Accessor<T> {
  return bindBehavior(adapter, source) as Accessor<T>
}
