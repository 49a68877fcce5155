import { customRef, effect, effectScope, type Ref } from 'vue'
import type { Data } from '../reactive/data.ts'
import { findTracker } from '../reactive/lookup.ts'
import { type GettersOf, mapProperties, type WritablesOf } from '../store-to-behaviors.ts'
import type { AnyStore } from '../types.ts'

export type StoreRefs<TheStore extends AnyStore> = {
  [K in keyof WritablesOf<TheStore>]-?: Ref<WritablesOf<TheStore>[K]>
} & { [K in keyof GettersOf<TheStore>]: Readonly<Ref<GettersOf<TheStore>[K]>> }

/**
 * A ref for each piece of state and each getter, so that they can be destructured.
 *
 * @example
 * const { items, total } = storeToRefs(useCart())
 */
export function storeToRefs<TheStore extends AnyStore>(store: TheStore): StoreRefs<TheStore> {
  const members: Data = store
  const state = findTracker(store?.$state)
  // In a scope of their own, so that only its ref holds each effect.
  return effectScope(true).run(() =>
    mapProperties(store, (key) =>
      customRef((track) => {
        if (state?.holds(key)) onTrigger(track, () => state.trigger(key))
        return { get: () => members[key], set: (value) => (members[key] = value) }
      }),
    ),
  )
}

/** Calls `callback` for each `triggerRef` of the ref whose `track` this is. */
function onTrigger(track: () => void, callback: () => void): void {
  let isFirst = true
  effect(() => {
    track()
    if (!isFirst) callback()
    isFirst = false
  })
}
