// What the runtime needs from Solid 2. `v1.ts` has the same exports.

import { dynamic, isServer } from '@solidjs/web'
import {
  createEffect,
  createMemo,
  createRenderEffect,
  createRoot,
  getOwner,
  runWithOwner,
  untrack,
} from 'solid-js'
import { isUnchanged } from './equality.ts'
import type { Props } from '../dom/element-props.ts'

export { getObserver, isHydrating } from 'solid-js'
export { inSolid as spell } from '../dom/spellings.ts'
export { isServer }

// Transparent nodes take no hydration key, so the server and the client may make different ones.
const MEMO = { sync: true, transparent: true, equals: isUnchanged } as const
const EFFECT = { transparent: true } as const

export const memo = <T>(compute: () => T): (() => T) => createMemo(compute, MEMO)

export function renderEffect<T>(read: () => T, apply: (value: T) => (() => void) | void): void {
  createRenderEffect(read, apply, EFFECT)
}

export function onMount(callback: () => void): void {
  if (isServer) return
  createEffect(
    () => {},
    () => void untrack(callback),
    EFFECT,
  )
}

/** A root with the context of the running computation, which outlives that computation's run. */
export function createDetachedRoot<T>(fn: (dispose: () => void) => T): T {
  if (isServer) return createRoot(fn)
  const place = createRoot(() => getOwner()!)
  function inPlace(dispose: () => void) {
    // The context is an owner's one plain object. Production builds mangle the field's name.
    const context = Object.entries(place).filter(([, value]) => value?.constructor === Object)
    Object.assign(getOwner()!, Object.fromEntries(context))
    return fn(dispose)
  }
  return runWithOwner(null, () => createRoot(inPlace, { id: place.id }))
}

export const createElement = (tag: string, props: Props): unknown =>
  dynamic(() => tag as 'div', { static: true })(props)

/** Solid 2's server knows where a `<select>` and a `<textarea>` keep their values. */
export const serveField = (_tag: string, props: Props, build: (props: Props) => unknown): unknown =>
  build(props)
