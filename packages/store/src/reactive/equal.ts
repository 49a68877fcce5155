import { isData, isPlainObject } from './data.ts'
import { toRaw } from './tracker.ts'

/** Whether two pieces of state hold the same data. */
export function equal(left: unknown, right: unknown): boolean {
  const compared = new Map<object, Set<object>>()
  // A stack of pairs, so that no depth overflows the call stack.
  for (const pairs: any[] = [left, right]; pairs.length;) {
    const b = toRaw(pairs.pop())
    const a = toRaw(pairs.pop())
    if (Object.is(a, b) || (a instanceof Date && b instanceof Date && Object.is(+a, +b))) continue
    if (!isData(a) || !isData(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
      return false
    const partners = compared.get(a) ?? new Set()
    if (partners.has(b)) continue
    compared.set(a, partners.add(b))

    if (isPlainObject(a)) {
      const keys = Object.keys(a)
      if (keys.length !== Object.keys(b).length) return false
      for (const key of keys) {
        if (!Object.hasOwn(b, key)) return false
        pairs.push(a[key], b[key as never])
      }
    } else {
      const [items, others] = [a, b].map((list) => (Array.isArray(list) ? list : [...(list as [])]))
      if (items!.length !== others!.length) return false
      for (let index = 0; index < items!.length; index++) pairs.push(items![index], others![index])
    }
  }
  return true
}
