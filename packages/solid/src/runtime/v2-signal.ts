import type { DerivedSource, HostSignal } from '@kairo/adapter-core'
import {
  createMemo,
  createSignal as createSolidSignal,
  getOwner,
  DEV,
  runWithOwner,
} from 'solid-js'
import { external } from './external.ts'
import { dropCleanups } from './v2-fields.ts'
import { unowned } from './v2-owner.ts'

const OPTIONS = { equals: false, ownedWrite: true } as const
const createTrigger = () => createSolidSignal(undefined, OPTIONS)

export function createSignal(derived?: DerivedSource): HostSignal {
  // Unowned, or the development build would keep the first reader alive through it.
  const [track, trigger] = DEV ? runWithOwner(null, createTrigger) : createTrigger()
  if (!derived) return { track, trigger }
  // A lazy memo ends with its last reader, and comes back with the next.
  const options = { lazy: true, sync: true, unobserved: () => derived.release() }
  const compute = () => {
    track()
    const version = derived.version()
    derived.trackStatus()
    return version
  }
  const memo = unowned(() => createMemo(compute, options))
  // An external source registers one with the owner of each computation.
  if (external) unowned(() => dropCleanups(getOwner()))
  return { track: memo, trigger }
}
