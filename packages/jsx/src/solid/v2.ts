// What the runtime needs from Solid 2. `v1.ts` has the same exports.

import { dynamic, isServer } from '@solidjs/web'
import { createEffect, createMemo, createRenderEffect, untrack } from 'solid-js'
import type { Props } from '../dom/element-props.ts'

export {
  afterRender,
  createKairo,
  ErrorBoundary,
  For,
  InjectToken,
  KairoApp,
  lazy,
  Portal,
  Show,
  toBehavior,
  useId,
  useInject,
  withKairo,
} from '@kairo/solid'
export type { Children as Rendered } from '@kairo/solid'
export { isHydrating } from 'solid-js'
export { inSolid as spell } from '../dom/spellings.ts'
export { isServer }

// Transparent nodes take no hydration key, so the server and the client may make different ones.
const MEMO = { sync: true, transparent: true } as const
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

export const createElement = (tag: string, props: Props): unknown =>
  dynamic(() => tag as 'div', { static: true })(props)

/** Solid 2's server knows where a `<select>` and a `<textarea>` keep their values. */
export const serveField = (_tag: string, props: Props, build: (props: Props) => unknown): unknown =>
  build(props)
