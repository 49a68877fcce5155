// Leads from an object, or a proxy of it, to its tracker. A private field is as hidden as an entry
// in a WeakMap, and costs far less to set, to read and to collect.

import type { Tracker } from './tracker.ts'

/** A constructor that returns an object makes it the `this` on which a subclass puts its fields. */
class Given {
  constructor(object: object) {
    return object
  }
}

class Tracked extends Given {
  readonly #tracker: Tracker

  constructor(object: object, tracker: Tracker) {
    super(object)
    this.#tracker = tracker
  }

  static find(value: unknown): Tracker | undefined {
    return typeof value === 'object' && value && #tracker in value ? value.#tracker : undefined
  }
}

export const findTracker = Tracked.find

export function attachTracker(object: object, tracker: Tracker): void {
  void new Tracked(object, tracker)
}
