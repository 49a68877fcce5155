import { isData } from './data.ts'
import { toRaw } from './tracker.ts'

/** Whether two pieces of state hold the same data. */
export function equal(a: any, b: any, compared = new Map<object, object>()): boolean {
  a = toRaw(a)
  b = toRaw(b)
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b)
  if (!isData(a) || !isData(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false
  if (compared.get(a) === b) return true
  compared.set(a, b)
  if (Symbol.iterator in a) {
    const [left, right] = [[...(a as unknown[])], [...(b as unknown[])]]
    return (
      left.length === right.length &&
      left.every((item, index) => equal(item, right[index], compared))
    )
  }
  const keys = Object.keys(a) as (keyof object)[]
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key], compared))
  )
}
