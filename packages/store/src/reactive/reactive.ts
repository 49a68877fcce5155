// The three trackers call back into this module, so import them only from here.
import { ArrayTracker } from './array.ts'
import { CollectionTracker } from './collection.ts'
import { ObjectTracker } from './object.ts'
import { isCollection, isData, isOpen } from './data.ts'
import { followForeign, isForeign } from './foreign.ts'
import { markForHosts } from './hosts.ts'
import { findTracker } from './lookup.ts'
import { type Tracker } from './tracker.ts'

/** The tracker of `value`, if it is data that the store looks into. */
export function trackerOf(value: unknown): Tracker | undefined {
  if (typeof value !== 'object' || !value) return
  const known = findTracker(value)
  if (known) return isOpen(known.raw) ? known : undefined
  if (!isData(value)) return
  if (isForeign(value)) return followForeign(value)
  const tracker = Array.isArray(value)
    ? new ArrayTracker(value)
    : isCollection(value)
      ? new CollectionTracker(value)
      : new ObjectTracker(value)
  markForHosts(tracker.proxy)
  return tracker
}

/** A deeply reactive proxy of `value`, or `value` itself. `parent` is the object that holds it. */
export function reactive<T>(value: T, parent?: Tracker): T {
  const tracker = trackerOf(value)
  if (!tracker) return value
  if (parent?.observers && !tracker.observers)
    for (const observer of parent.observers) observer.onFound?.(tracker)
  return tracker.proxy
}
