import { computed, isReactive, isRef, toRaw, toRef } from 'vue'
import type { Data } from '../reactive/data.ts'
import { storeToRefs as kairoStoreToRefs } from '../vue/store-to-refs.ts'
import { isComputed } from './build.ts'
import { isStore } from './instance.ts'
import type { StoreToRefs } from './types/helpers.ts'
import type { StoreGeneric } from './types/store.ts'

/**
 * A ref for each piece of state, each getter and each ref that a plugin has added.
 *
 * @example
 * const { items, total } = storeToRefs(useCart())
 */
export function storeToRefs<SS extends StoreGeneric>(store: SS): StoreToRefs<SS> {
  const members: Data = store
  if (isStore(store) && !members._p) return kairoStoreToRefs(store) as never
  const refs: Data = {}
  for (const [key, member] of Object.entries(toRaw(members))) {
    if (isComputed(member))
      refs[key] = computed({ get: () => members[key], set: (value) => (members[key] = value) })
    else if (isRef(member) || isReactive(member)) refs[key] = toRef(members, key)
  }
  return refs as never
}
