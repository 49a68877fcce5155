// The three trackers call back into this module, so import them only from here.
import { ArrayTracker } from './array.ts'
import { CollectionTracker } from './collection.ts'
import { ObjectTracker } from './object.ts'
import { isCollection, isData } from './data.ts'
import { type Tracker, trackers } from './tracker.ts'

/** The tracker of `value`, if it is data that the store looks into. */
export function trackerOf(value: unknown): Tracker | undefined {
  if (typeof value !== 'object' || !value) return
  const known = trackers.get(value)
  if (known || !isData(value)) return known
  return Array.isArray(value)
    ? new ArrayTracker(value)
    : isCollection(value)
      ? new CollectionTracker(value)
      : new ObjectTracker(value)
}

/** A deeply reactive proxy of `value`, or `value` itself. */
export function reactive<T>(value: T): T {
  return trackerOf(value)?.proxy ?? value
}
