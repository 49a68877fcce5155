import { latest } from './clock.ts'
import type { Format } from './format.ts'
import type { KeyValueStorage } from './options.ts'
import type { Steps } from './steps.ts'

export const SLOTS = 5
/** Backups of data that was taken in use only the first few, so there is room for data that was not. */
const SPARE_SLOTS = 3

export const isBackupKey = (key: string): boolean => /:backup:\d+$/.test(key)

/** The few copies that are kept beside one key, under `<key>:backup:<n>`. */
export class Backups {
  constructor(
    readonly storage: KeyValueStorage,
    private readonly key: string,
    private readonly format: Format,
  ) {}

  keyOf(slot: number): string {
    return `${this.key}:backup:${slot + 1}`
  }

  /** Copies `text` to a free slot, or over the oldest spare copy. Throws if there is neither. */
  *add(text: string, isOnlyCopy?: boolean): Steps {
    text = this.format.withoutOmitted(text)
    const held = yield* this.read(isOnlyCopy ? SLOTS : SPARE_SLOTS)
    if (held.includes(text)) return
    const slot = held.includes(null) ? held.indexOf(null) : this.spares(held)[0]
    if (slot === undefined)
      throw new Error('every backup is the only copy of its data. Remove one with listBackups()')
    yield this.storage.setItem(this.keyOf(slot), text)
    if (isOnlyCopy && (yield this.storage.getItem(this.keyOf(slot))) !== text)
      throw new Error('storage did not keep the backup')
  }

  /** Runs `write`. If storage is full, the spare copies give up their room, unless that does not help. */
  *makeRoomFor(write: () => unknown): Steps {
    const { storage } = this
    try {
      yield write()
    } catch (error) {
      if ((error as Error)?.name !== 'QuotaExceededError' || !storage.removeItem) throw error
      const held = yield* this.read(SLOTS)
      const spares = this.spares(held)
      if (!spares.length) throw error
      for (const slot of spares) yield storage.removeItem(this.keyOf(slot))
      try {
        yield write()
      } catch {
        for (const slot of spares) yield storage.setItem(this.keyOf(slot), held[slot]!)
        throw error
      }
    }
  }

  private *read(count: number): Steps<(string | null)[]> {
    const held = []
    for (let slot = 0; slot < count; slot++)
      held.push((yield this.storage.getItem(this.keyOf(slot))) ?? null)
    return held
  }

  /** The slots that hold an earlier state of this same version, oldest first. Any other may be an only copy. */
  private spares(held: (string | null)[]): number[] {
    const times = held.map((text) => {
      try {
        const { plain, version, clock = {}, state } = this.format.open(text!)
        return !plain && version === this.format.version && state() ? latest(clock) : -1
      } catch {
        return -1
      }
    })
    return [...held.keys()]
      .filter((slot) => times[slot]! >= 0)
      .sort((a, b) => times[a]! - times[b]!)
  }
}
