import { isServer } from '@solidjs/web'
import {
  createRoot,
  DEV,
  getOwner,
  isDisposed,
  NotReadyError,
  type Owner,
  runWithOwner,
  untrack as untrackWithLabel,
} from 'solid-js'
import { settled } from './outcome.ts'

export interface Root {
  owner: Owner
  dispose(): void
}

const TRANSPARENT = { transparent: true }

// In an effect's callback the development build lets nothing be made with no owner at all.
const base = DEV && !isServer ? runWithOwner(null, () => createRoot(() => getOwner())) : null

/** By way of no owner, or the development build warns when `owner` is above the running code. */
export const under = <T>(owner: Owner | null, fn: () => T): T =>
  DEV ? runWithOwner(null, () => runWithOwner(owner, fn)) : runWithOwner(owner, fn)

/** Runs `fn` where what it makes ends with nothing else. */
export const unowned = <T>(fn: () => T): T => under(base, fn)

export const ifAlive = (owner: Owner | null | undefined): Owner | null =>
  owner && !isDisposed(owner) ? owner : null

/** `false` says that the read is meant, so the development build neither warns nor throws. */
export const untrack = <T>(read: () => T): T => untrackWithLabel(read, false)

export const isPending = (error: unknown): boolean => error instanceof NotReadyError

export const createOwner = (component?: Owner): Root =>
  under(ifAlive(component) ?? base, () =>
    createRoot((dispose) => ({ owner: getOwner()!, dispose }), TRANSPARENT),
  )

export const run = <T>(root: Root | undefined, fn: () => T): T =>
  under(ifAlive(root?.owner), () => untrack(() => allowWrites(fn)))

/**
 * The development build throws for a write under an owner, which would rule out most effects and
 * actions. It excepts the cleanup of an effect, so there `fn` is run as one.
 */
export function allowWrites<T>(fn: () => T): T {
  if (!base) return fn()
  const { owner, dispose } = createOwner()
  let outcome: (() => T) | undefined
  Object.assign(owner, { _cleanup: () => (outcome = settled(fn)) })
  dispose()
  return (outcome ?? fn)()
}
