import { isCollection, isPlainObject } from '../reactive/data.ts'
import { entriesOf } from '../reactive/entries.ts'
import { isObject } from '../reactive/tracker.ts'

/** How code would reach `target` from `value`, such as `.get("cart").items[0]`. */
export function pathTo(target: unknown, value: any, seen = new Set()): string | undefined {
  if (value === target || (ArrayBuffer.isView(value) && value.buffer === target)) return ''
  const isHolder = isPlainObject(value) || Array.isArray(value) || isCollection(value)
  if (!isHolder || seen.has(value)) return
  seen.add(value)
  for (const [key, item] of entriesOf(value)) {
    const rest = pathTo(target, key, seen) ?? pathTo(target, item, seen)
    if (rest !== undefined) return stepTo(key, value) + rest
  }
}

function stepTo(key: any, holder: object): string {
  if (holder instanceof Set) return ''
  const isOpaque = isObject(key) || typeof key === 'symbol'
  const code = typeof key === 'string' ? JSON.stringify(key) : isOpaque ? '...' : String(key)
  if (holder instanceof Map) return `.get(${code})`
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${code}]`
}
