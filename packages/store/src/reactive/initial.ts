import { type Data, safeKeys } from './data.ts'
import { toRaw } from './tracker.ts'

/** Makes `state` what `initial` is. A key that a plugin has also put on `store` is left alone. */
export function resetState(state: Data, initial: Data, store: Data): void {
  for (const key of safeKeys(toRaw(state)))
    if (!Object.hasOwn(initial, key) && !Object.hasOwn(store, key)) delete state[key]
  for (const key of Reflect.ownKeys(initial)) {
    const own = Object.getOwnPropertyDescriptor(initial, key)!
    if ('value' in own && own.enumerable) state[key as string] = own.value
  }
}
