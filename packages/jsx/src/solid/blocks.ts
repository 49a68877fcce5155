// In Solid, evaluating JSX builds it. A block is JSX as a value: it can be tested and handed on, and
// is built where it is shown.

import { createDetachedRoot } from '#solid'
import { getOwner, onCleanup, type Owner } from 'solid-js'
import { isObject } from '../dom/values.ts'
import { BUILD } from './equality.ts'
import { stable } from './stable.ts'

type Build = () => unknown

function buildable<T extends object>(value: T, build: Build): T {
  ;(value as Record<symbol, Build>)[BUILD] = build
  return value
}

/** An array, because a function would pass for a render prop, and Solid can insert one as it is. */
export const block = (build: Build): unknown[] =>
  buildable([buildable(forNativeCode(build), build)], build)

/** Several children, each a block or text. `values` gives what a component finds in place of some. */
export function blocks(
  parts: unknown[],
  values?: Record<number, (part: unknown) => unknown>,
): unknown[] {
  const children = values ? [...parts] : parts
  for (const [index, read] of Object.entries(values ?? {}))
    Object.defineProperty(children, index, { get: () => stable(() => read(parts[+index])) })
  return buildable(children, () => parts.map(show))
}

/** `Array.isArray`, to which one block is no array. */
export const isArray = (value: any): boolean =>
  Array.isArray(value) && !(BUILD in value && value.length === 1)

/** Builds a block, and returns anything else as it is. */
export function unblock(value: unknown): unknown {
  const build = isObject(value) && (value as Record<symbol, Build | undefined>)[BUILD]
  return build ? build() : value
}

/** A bigint, or an object such as a Date or a URL. Vue shows its text, and Solid would fail. */
const hasText = (value: any): boolean =>
  typeof value === 'bigint' ||
  (typeof value === 'object' &&
    typeof value?.toString === 'function' &&
    value.toString !== Object.prototype.toString &&
    !value.nodeType)

/** What an expression among the children shows. */
export function show(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'number') return value
  if (!Array.isArray(value)) return hasText(value) ? String(value) : unblock(value)
  if (BUILD in value) return unblock(value)
  const shown = value.map(show)
  return shown.some((each, index) => each !== value[index]) ? shown : value
}

/**
 * Serves a block that reached native code inside some other value. Solid calls it again whenever
 * its result or a sibling changes, so each caller keeps what it built until it stops calling.
 */
function forNativeCode(build: Build): Build {
  let built: WeakMap<Owner, { value: unknown; dispose(): void; calls: number }> | undefined
  return () => {
    const caller = getOwner()
    if (!caller) return build()
    const kept =
      (built ??= new WeakMap()).get(caller) ??
      createDetachedRoot((dispose) => ({ value: build(), dispose, calls: 0 }))
    built.set(caller, kept)
    kept.calls++
    onCleanup(() =>
      queueMicrotask(() => {
        if (--kept.calls) return
        built!.delete(caller)
        kept.dispose()
      }),
    )
    return kept.value
  }
}
