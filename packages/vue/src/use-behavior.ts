import { bindBehavior } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { Ref } from 'vue'
import { adapter } from './host.ts'

/** A Behavior, or a getter that returns one, as a read-only ref. */
export function useBehavior<T>(source: Behavior<T> | (() => Behavior<T>)): Readonly<Ref<T>> {
  return bindBehavior(adapter, source) as Readonly<Ref<T>>
}
