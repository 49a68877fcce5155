// A Date can be edited without any proxy seeing it, so the history notes the time of each.

import { isDate } from '../reactive/data.ts'
import type { Tracker } from '../reactive/tracker.ts'

/** A Date as it was at some moment. */
export class SavedDate {
  constructor(
    private readonly date: Date,
    private readonly time: number,
  ) {}

  get isEdited(): boolean {
    return !Object.is(+this.date, this.time)
  }

  /** The Date itself, or a copy of what it was. */
  restore(): Date {
    return this.isEdited ? new Date(this.time) : this.date
  }
}

export const restoreDate = (value: unknown): unknown =>
  value instanceof SavedDate ? value.restore() : value

/** Knows the time that each Date had when it was put in its object. */
export class DateTimes {
  private readonly holders = new WeakMap<Tracker, Map<Date, SavedDate>>()

  /** Notes a value that `holder` gets, and returns what to record for it. */
  add(holder: Tracker, value: unknown): unknown {
    // In a Set a Date is its own key, which a copy would not match.
    if (!isDate(value) || holder.raw instanceof Set) return value
    const saved = new SavedDate(value, +value)
    this.holders.set(holder, (this.holders.get(holder) ?? new Map()).set(value, saved))
    return saved
  }

  /** Forgets a value that `holder` loses, and returns what to record for it. */
  remove(holder: Tracker, value: unknown): unknown {
    if (!isDate(value)) return value
    const dates = this.holders.get(holder)
    const saved = dates?.get(value) ?? this.add(holder, value)
    dates?.delete(value)
    return saved
  }

  forEachEdited(holder: Tracker, visit: (date: Date, key: unknown) => void): void {
    const dates = this.holders.get(holder)
    if (dates?.size)
      holder.forEach(
        (value, key) => dates.get(value as Date)?.isEdited && visit(value as Date, key),
      )
  }
}
