import { isReactive, isRef, isShallow, toRaw, triggerRef } from 'vue'
import { type Data, safeKeys } from '../reactive/data.ts'

/** Wider than a plain object: Pinia merges class instances too, unless they have a `toJSON`. */
function isMergeable(value: any): value is Data {
  return (
    typeof value === 'object' &&
    Object.prototype.toString.call(value) === '[object Object]' &&
    typeof value.toJSON !== 'function'
  )
}

/** Merges objects key by key. Anything else, or anything reactive, replaces what was there. */
export function mergeState(target: Data, patch: Data): void {
  const raw = toRaw(target)
  for (const key of safeKeys(patch)) {
    const next = patch[key]
    const merges = isMergeable(next) && !isRef(next) && !isReactive(next) && Object.hasOwn(raw, key)
    // Read even if it is replaced: in Pinia, a watcher follows the keys that it patches.
    const current = target[key]
    if (merges && isMergeable(toRaw(current))) {
      mergeState(current, next)
      // Nothing else tells of a change inside a `shallowRef`.
      if (isRef(raw[key]) && isShallow(raw[key])) triggerRef(raw[key])
    } else target[key] = next
  }
}
