import { isReadonly, isRef, toRaw } from 'vue'
import type { Data } from '../reactive/data.ts'
import { isObject } from '../reactive/tracker.ts'
import { mergeState } from './merge.ts'

const skipped = new WeakSet<object>()

/**
 * Marks a setup store's ref or object as the client's own: state from the server does not replace it.
 *
 * @example
 * return { theme: skipHydrate(useLocalStorage('theme', 'light')) }
 */
export function skipHydrate<T = any>(value: T): T {
  if (isObject(value)) skipped.add(toRaw(value))
  return value
}

/** Whether `value` has not been passed to `skipHydrate`. */
export function shouldHydrate(value: any): boolean {
  return !skipped.has(toRaw(value))
}

/** Gives a setup store's ref or reactive object the value that the root already had for it. */
export function hydrate(member: Data, value: any): void {
  if (!shouldHydrate(member) || isReadonly(member)) return
  if (isRef(member)) member.value = value
  else if (!isObject(value) || value === member) return
  else if (member instanceof Map && value instanceof Map) {
    member.clear()
    value.forEach((item, key) => member.set(key, item))
  } else if (member instanceof Set && value instanceof Set) {
    member.clear()
    value.forEach((item) => member.add(item))
  } else mergeState(member, value)
}
