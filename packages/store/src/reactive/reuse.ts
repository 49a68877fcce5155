import { isData, isPlainObject, safeKeys } from './data.ts'
import { equal } from './equal.ts'

/**
 * `next`, a fresh copy, with each part that `current` already has swapped for that part. Lists are
 * keyed by identity, so restoring state would otherwise rebuild every row.
 */
export function reuse(current: any, next: any, chosen = new Map<object, unknown>()): any {
  if (!isData(next)) return equal(current, next) ? current : next
  if (chosen.has(next)) return chosen.get(next)
  chosen.set(next, equal(current, next) ? current : next)
  if (chosen.get(next) !== next) return current

  if (Array.isArray(next) && Array.isArray(current)) {
    // After an insertion or a removal, the items that follow it line up from the end.
    const shift = current.length - next.length
    let start = 0
    while (start < next.length && equal(current[start], next[start])) start++
    for (let index = 0; index < next.length; index++) {
      const from = index < start ? index : index + shift
      if (index < start || from >= start) next[index] = reuse(current[from], next[index], chosen)
    }
  } else if (isPlainObject(next) && isPlainObject(current)) {
    for (const key of safeKeys(next)) {
      if (Object.hasOwn(current, key)) next[key] = reuse(current[key], next[key], chosen)
    }
  }
  return next
}
