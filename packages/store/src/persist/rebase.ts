import { isPlainObject, safeKeys } from '../reactive/data.ts'
import { equal } from '../reactive/equal.ts'

/** Lays the changes from `base` to `mine` over `theirs`. Where both changed a value, mine wins. */
export function rebase(
  base: any,
  mine: any,
  theirs: any,
  onConflict: () => void,
  seen = new Set<object>(),
): any {
  if (equal(base, mine)) return theirs
  if (equal(base, theirs) || equal(mine, theirs)) return mine
  if (![base, mine, theirs].every(isPlainObject) || seen.has(mine)) {
    onConflict()
    return mine
  }
  seen.add(mine)
  const own = (data: any, key: string) => (Object.hasOwn(data, key) ? data[key] : ABSENT)
  const entries = safeKeys({ ...theirs, ...mine }).map((key) => [
    key,
    rebase(own(base, key), own(mine, key), own(theirs, key), onConflict, seen),
  ])
  return Object.fromEntries(entries.filter(([, value]) => value !== ABSENT))
}

const ABSENT = Symbol()
