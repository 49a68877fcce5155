import { fail } from '@kairo/adapter-core'
import { type Data, isData, isPlainObject, safeKeys } from './data.ts'
import { findTracker } from './lookup.ts'
import type { ObjectTracker } from './object.ts'
import { trackerOf } from './reactive.ts'
import { toRaw } from './tracker.ts'

const MAX_PATCH_DEPTH = 1000

/** Merges plain objects key by key, and replaces everything else. */
export function merge(target: Data, patch: Data, parents: Data[] = []): void {
  if (parents.push(patch) > MAX_PATCH_DEPTH)
    fail(`$patch() merges at most ${MAX_PATCH_DEPTH} levels. Pass it a function, and assign there.`)
  // A Pinia store that is held in state has no tracker.
  const tracker = (findTracker(target) ?? trackerOf(target)) as ObjectTracker<Data> | undefined
  const raw = tracker?.raw ?? target
  for (const key of safeKeys(patch)) {
    const next = patch[key]
    // A piece of state stays the same object, and so does a patch that has come round to itself.
    const mergeable =
      isPlainObject(next) && toRaw(next) === next && !next.__v_skip && !parents.includes(next)
    const current = mergeable && Object.hasOwn(raw, key) && raw[key]
    if (isPlainObject(current) && isData(current)) merge(current, next, parents)
    // Where the tracker refuses, the assignment throws.
    else if (!tracker?.set(raw, key, next)) raw[key] = next
  }
  parents.pop()
}
