import type { Tracker, Write } from '../reactive/tracker.ts'

/** A write, as the history keeps it. The ranks say where a key stood that it removed or added. */
export interface Change extends Write {
  rankBefore?: number | undefined
  rankAfter?: number | undefined
}

/** A list of changes in which writes to the same place become one. */
export class ChangeList {
  readonly changes: Change[] = []
  private readonly latest = new Map<Tracker, Map<unknown, Change>>()

  add(change: Change): void {
    const { target, key } = change
    let byKey = this.latest.get(target)
    const previous = byKey?.get(key)
    if (previous?.added.length === change.removed.length) {
      previous.added = change.added
      previous.rankBefore ??= change.rankBefore
      previous.rankAfter = change.rankAfter ?? previous.rankAfter
      return
    }
    // A splice moves the later items, so in an array only consecutive writes can be joined.
    if (!byKey || Array.isArray(target.raw)) this.latest.set(target, (byKey = new Map()))
    byKey.set(key, change)
    this.changes.push(change)
  }
}
