// Solid asks an object what it is through symbols, which a Vue proxy cannot be made to answer. Vue
// does track the question, though, so it shows among the dependencies of the computation that asked.

import { proxySupport, type Recording } from '@kairo/adapter-core'
import { isProxy } from 'vue'

/** A subscriber's list of dependencies, in Vue 3.5 and 3.6. */
interface Link {
  dep: { key?: unknown }
  nextDep: Link | undefined
}

/**
 * Solid 2 reads the keys of a `style` or `class` object only if that says it is a proxy. Otherwise
 * the object is passed on in the computation's result, so its keys are read from there.
 */
export function followAskedObjects(
  result: unknown,
  recording: Recording,
): (() => void) | undefined {
  let asked = false
  for (let link = (recording as { deps?: Link }).deps; link; link = link.nextDep) {
    const { key } = link.dep
    if (typeof key !== 'symbol') continue
    if (process.env.NODE_ENV !== 'production') warnIfTakenForPlain(key)
    // Solid 1.9, which has no `markRaw`, reads them itself.
    asked ||= proxySupport().some((host) => host.markRaw && host.isProxyKey(key))
  }
  return asked ? () => readKeys(result, true) : undefined
}

/** The result is one attribute's value, or a record of several. A `class` may be nested lists. */
function readKeys(value: unknown, isResult?: boolean, seen = new Set<unknown>()): void {
  if (typeof value !== 'object' || !value || seen.has(value)) return
  seen.add(value)
  if (isProxy(value)) Object.values(value)
  else if (isResult || Array.isArray(value))
    for (const { value: item } of Object.values(Object.getOwnPropertyDescriptors(value)))
      readKeys(item, false, seen)
}

/** The descriptions of the symbols that Solid 2's stores look for, in raw objects too. */
const STORE_KEYS = ['THIN_TARGET', 'STORE_TARGET']

/** A list would otherwise warn for each row. */
let warnedThisTick = false

/** Solid 1.9 asks only in its stores, `mergeProps` and `splitProps`, and each then goes wrong. */
function warnIfTakenForPlain(key: symbol): void {
  const inSolid1 = proxySupport().some((host) => !host.markRaw && host.isProxyKey(key))
  if (warnedThisTick || !(inSolid1 || STORE_KEYS.includes(key.description!))) return
  warnedThisTick = true
  queueMicrotask(() => (warnedThisTick = false))
  console.warn(
    inSolid1
      ? '[kairo] Solid took an object of a Pinia store for a plain one, and will not follow it. Keep the object in a signal, and not in a Solid store. In a spread or mergeProps(), write {...store.row} or () => row.'
      : '[kairo] A Solid store holds an object of a Pinia store, and will not follow it unless it is marked raw. Keep the object in a signal.',
  )
}
