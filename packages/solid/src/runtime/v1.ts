// What the shared body needs from Solid 1.9. `v2.ts` has the same exports.

import type { ExternalSource } from '@kairo/adapter-core'
import {
  type Context,
  createComputed,
  createEffect,
  createMemo,
  createRoot,
  createSignal,
  enableExternalSource,
  getOwner,
  type JSX,
  onCleanup,
  onMount,
  type Owner,
  runWithOwner,
  sharedConfig,
  untrack,
} from 'solid-js'
import { insert, isServer } from 'solid-js/web'
import type { OneCapitalHandlers } from './event-names.ts'
import { setExternal } from './external.ts'
import { afterUpdate } from './v1-signal.ts'

export { batch, onCleanup as onOwnerCleanup } from 'solid-js'
export { createOwner, hasSources, isReading, record, type Root, run } from './v1-owner.ts'
export { proxies } from './v1-proxies.ts'
export { afterUpdate, createSignal } from './v1-signal.ts'
export { isServer, onMount, untrack }

/** Anything that can be rendered. */
export type Children = JSX.Element

declare module 'solid-js/jsx-runtime' {
  namespace JSX {
    interface CustomAttributes<T> extends OneCapitalHandlers<
      T,
      CustomEventHandlersCamelCase<unknown>
    > {}
  }
}

export const isHydrating = (): boolean => !!sharedConfig.context && !isServer

/** Solid 1 holds every effect back until hydration is over. */
export const whenHydrated = (): Promise<void> =>
  new Promise((resolve) => afterUpdate(resolve, true))

/** A resource that is loading reads as `undefined` here. */
export const isPending = undefined

export function follow(source: ExternalSource): void {
  source.gatherTriggers()
  enableExternalSource(setExternal(source).factory, source.untrack)
}

export function watch<T>(read: () => T, callback: (value: T) => void): void {
  createComputed(() => {
    const value = read()
    untrack(() => callback(value))
  })
}

/** Throws `error` where the boundary above `owner` can catch it. */
export function raise(owner: Owner, error: unknown): void {
  runWithOwner(owner, () =>
    onMount(() => {
      throw error
    }),
  )
}

/** Calls `build` once, now, with `value` in its context. */
export function provide<T>(context: Context<T>, value: T, build: () => Children): Children {
  let result: Children
  context.Provider({
    value,
    get children() {
      return void (result = untrack(build))
    },
  })
  return result
}

/** A kept root is ordered below its reader here, so no reader has to own it. */
export const isConditional = (_reader: Owner, _render: Owner): boolean => false

interface Home {
  owner: Owner
  id: string | undefined
}

/** Reserves hydration keys, since the server and the client may read children in another order. */
export function createHome(): Home {
  return { owner: getOwner()!, id: sharedConfig.context && sharedConfig.getNextContextId() }
}

/** All that an owner inherits: contexts and boundaries. */
export const contextOf = (owner: Owner): unknown => owner.context

/** Whether `memo` is being cleaned up only to run again. */
export function isRerunning(memo: Owner): boolean {
  const { state, tState } = memo as { state?: number; tState?: number }
  return !!(state || tState)
}

/** A root that outlives the running computation. It stays below it in the order of updates. */
export function createKeptRoot<T>({ id }: Home, fn: (dispose: () => void) => T): T {
  const { context } = sharedConfig
  if (context && id) sharedConfig.context = { ...context, id, count: 0 }
  try {
    return createRoot(fn)
  } finally {
    sharedConfig.context = context
  }
}

export const createRootInPlace = createKeptRoot

/** Solid's own portal wraps its children in a `div`, which no other host does. */
export function Portal(props: { mount?: Element | undefined; children?: Children }): Children {
  const [ready, setReady] = createSignal(!isServer && !isHydrating())
  if (!ready()) onMount(() => setReady(true))
  createComputed(() => {
    if (!ready()) return
    const content = createMemo(() => props.children)
    createEffect(() => mountAtEnd(props.mount ?? document.body, content), undefined, {
      render: true,
    })
  })
  return undefined
}

function mountAtEnd(target: Element, content: () => Children): void {
  const start = target.appendChild(document.createTextNode(''))
  const end = target.appendChild(document.createTextNode(''))
  insert(target, content, end)
  onCleanup(() => {
    while (start.nextSibling && start.nextSibling !== end) start.nextSibling.remove()
    start.remove()
    end.remove()
  })
}
