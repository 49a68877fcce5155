import { createReader } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import { type Ref, toRef } from 'vue'

/** A Behavior, or a getter that returns one, as a read-only ref. */
export function useBehavior<T>(source: Behavior<T> | (() => Behavior<T>)): Readonly<Ref<T>> {
  // As for a shallow ref, `watch` then fires when a collection changes in place.
  return Object.assign(toRef(createReader(source)), { __v_isShallow: true })
}
