import { customRef, type Ref } from 'vue'
import type { Data } from '../reactive/data.ts'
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
  return mapProperties(store, (key) =>
    customRef(() => ({ get: () => members[key], set: (value) => (members[key] = value) })),
  )
}
