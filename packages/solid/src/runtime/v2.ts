// What the shared body needs from Solid 2. `v1.ts` has the same exports.

import type { ExternalSource } from '@kairo/adapter-core'
import { isServer, type JSX } from '@solidjs/web'
import { Behavior } from 'kairo'
import {
  type Context,
  createEffect,
  createMemo,
  createRenderEffect,
  createRoot,
  enableExternalSource,
  getOwner,
  isDisposed,
  markRaw,
  onCleanup,
  onHydrationEnd,
  onSettled,
  type Owner,
  runWithOwner,
} from 'solid-js'
import type { OneCapitalHandlers } from './event-names.ts'
import { setExternal } from './external.ts'
import { untrack } from './v2-owner.ts'

export { Portal } from '@solidjs/web'
export { isHydrating } from 'solid-js'
export { contextOf, hasSources, isConditional, onOwnerCleanup } from './v2-fields.ts'
export { createOwner, isPending, type Root, run } from './v2-owner.ts'
export { proxies } from './v2-proxies.ts'
export { isReading, record } from './v2-recorder.ts'
export { createSignal } from './v2-signal.ts'
export { isServer, untrack }

/** Anything that can be rendered. */
export type Children = JSX.Element

declare module '@solidjs/web/jsx-runtime' {
  namespace JSX {
    interface CustomAttributes<T> extends OneCapitalHandlers<T, EventHandlersElement<unknown>> {}
  }
}

// A Solid store would proxy its way into kairo's graph.
markRaw(Behavior)

export const whenHydrated = (): Promise<void> => new Promise(onHydrationEnd)

/** Solid 2 holds every write back until it flushes. */
export const batch = (fn: () => void): void => fn()

/** Calls `fn` when the running update ends. With none running: now if `urgent`, else shortly. */
export function afterUpdate(fn: () => void, urgent?: boolean): void {
  if (urgent) fn()
  else runWithOwner(null, () => onSettled(fn))
}

export function onMount(fn: () => void): void {
  // Nothing can be created under the owner of `onSettled`, and `fn` runs the user's effects.
  onSettled(() => runWithOwner(null, fn))
}

export function follow(source: ExternalSource): void {
  if (!isServer) enableExternalSource(setExternal(source))
}

export function watch<T>(read: () => T, callback: (value: T) => void): void {
  // It must take no hydration key: a value that is pending on the server is not watched there.
  if (isServer) return callback(read())
  createRenderEffect(read, (value) => void untrack(() => callback(value)), { transparent: true })
}

/** Throws `error` where the boundary above `owner` can catch it. */
export function raise(owner: Owner, error: unknown): void {
  const fail = () => {
    throw error
  }
  if (!isDisposed(owner)) return runWithOwner(owner, () => createEffect(() => {}, fail))
  // Nothing is left to catch it, so it goes the way of any cleanup's error.
  runWithOwner(null, () => createRoot((dispose) => (onCleanup(fail), dispose)))()
}

/** Calls `build` once, now, with `value` in its context. */
export function provide<T>(context: Context<T>, value: T, build: () => Children): Children {
  let inside!: Owner
  const provider = context({
    value,
    get children() {
      return void (inside = getOwner()!)
    },
  })
  // A provider waits to be read. Building afterwards, not in the getter, spares a deep tree the stack.
  createMemo(provider as unknown as () => unknown)
  return runWithOwner(inside, build)
}

interface Home {
  owner: Owner
  id?: string
}

/** Reserves hydration keys, since the server and the client may read children in another order. */
export function createHome(): Home {
  const owner = createRoot(() => getOwner()!)
  return { owner, id: owner.id }
}

/** Solid 2 cleans a run up only after the next one, so a reader never sees the gap. */
export const isRerunning = (_memo: Owner): boolean => false

/** A root that outlives the running computation. */
export function createKeptRoot<T>(home: Home, fn: (dispose: () => void) => T): T {
  return runWithOwner(home.owner, () => createRoot(fn, home))
}

/** A root of the running computation's, with the hydration keys of a kept one. */
export const createRootInPlace = <T>(home: Home, fn: () => T): T => createRoot(fn, home)
