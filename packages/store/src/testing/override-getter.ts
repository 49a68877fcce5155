import { fail } from '@kairo/adapter-core'
import { mutable } from 'kairo'
import type { Data } from '../reactive/data.ts'
import { baseInstanceOf } from '../store/base-instance.ts'
import type { StorePlugin } from '../types.ts'

type Override = { value: unknown } | undefined

/** For each store, the function that overrides each getter. */
const overriders = new WeakMap<object, Map<unknown, (override: Override) => void>>()

/** From the start, so that whoever reads a getter hears of a later override. */
export const makeGettersOverridable: StorePlugin = ({ store }) => {
  const instance = baseInstanceOf(store)
  const setters = new Map()
  overriders.set(store, setters)
  for (const [key, kind] of instance.properties) {
    if (kind !== 'getter') continue
    // A Pinia store's getter is a ref.
    const ref = (instance as { members?: Data }).members?.[key]
    const [holder, name] = ref ? [ref, 'value'] : [store, key]
    const own = Object.getOwnPropertyDescriptor(ref ? Object.getPrototypeOf(ref) : store, name)!
    const [override, setOverride] = mutable<Override>(undefined)
    setters.set(key, setOverride)
    Object.defineProperty(holder, name, {
      ...own,
      get: () => (override.value ? override.value.value : own.get!.call(holder)),
    })
  }
}

/**
 * Makes a getter give `value`, until the returned function is called.
 *
 * @example
 * overrideGetter(useCart(root), 'total', 100)
 */
export function overrideGetter<
  TheStore extends { $id: string },
  Key extends keyof TheStore & string,
>(store: TheStore, key: Key, value: TheStore[Key]): () => void {
  const setters =
    overriders.get(store) ??
    fail('overrideGetter() takes a store of a root from createTestingKairo().')
  const set = setters.get(key) ?? fail(`Store "${store.$id}" has no getter named "${key}".`)
  set({ value })
  return () => set(undefined)
}
