// A closing page cannot read before it writes, so writing the key itself could erase another tab's work.
// It leaves its last revisions under a key of their own, and the next tab to look merges them.

import type { Format } from './format.ts'
import type { Revision } from './history.ts'
import type { ReadyStorage } from './options.ts'
import type { Replica } from './replica.ts'
import type { Steps } from './steps.ts'

export const isJournalKey = (key: string): boolean => key.includes(':unsaved:')

export class Journal {
  private readonly prefix: string
  /** The entries that have been looked at, and whether they were merged. */
  private readonly seen = new Map<string, boolean>()
  private written = 0

  constructor(
    private readonly storage: ReadyStorage,
    key: string,
    private readonly format: Format,
    private readonly replica: Replica,
  ) {
    this.prefix = `${key}:unsaved:`
  }

  *write(revisions: Revision[]): Steps {
    const texts = revisions.map((revision) => this.format.wrap(revision, []))
    yield this.storage.setItem(
      `${this.prefix}${this.replica.writer}-${this.written++}`,
      JSON.stringify(texts),
    )
  }

  /** Merges the entries that closed tabs have left. `onChange` hears of each that had something new. */
  *recover(onChange: () => void): Steps {
    const { storage, format, seen } = this
    for (const key of yield storage.journalKeys!()) {
      const entry = key.startsWith(this.prefix) && !seen.has(key) && (yield storage.getItem(key))
      if (!entry) continue
      // An entry that cannot be used stays where it is.
      seen.set(key, false)
      const revisions = []
      for (const text of JSON.parse(entry)) {
        const envelope = format.open(text)
        revisions.push({
          clock: envelope.clock!,
          body: format.encode(yield* format.upgrade(envelope)),
        })
      }
      if (this.replica.recover(revisions)) onChange()
      seen.set(key, true)
    }
  }

  /** Removes the merged entries. Call it when storage holds the replica. */
  *clean(): Steps {
    for (const [key, merged] of this.seen) {
      if (!merged) continue
      yield this.storage.removeItem!(key)
      this.seen.delete(key)
    }
  }
}
