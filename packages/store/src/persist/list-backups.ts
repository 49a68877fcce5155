import { fail } from '@kairo/adapter-core'
import { instanceOf } from '../store/instance.ts'
import type { AnyStore } from '../types.ts'
import { SLOTS } from './backups.ts'
import { latest } from './clock.ts'
import { addDefaults } from './defaults.ts'
import type { Persisted } from './persist-store.ts'
import { persistedParts } from './plugin.ts'
import { reasonOf } from './report.ts'
import { promiseOf } from './steps.ts'

/** Stored text that was set aside, because it could not be used or lost a conflict. */
export interface Backup {
  /** Its key in storage. */
  readonly key: string
  readonly text: string
  /** When its last change was made, if the text says. */
  readonly changedAt: Date | undefined
  /** Makes it the store's state, migrated if need be. The present state is backed up in turn. */
  restore(): Promise<void>
  remove(): Promise<void>
}

/**
 * The backups of a persisted store, latest first.
 *
 * @example
 * const [latest] = await listBackups(useNotes())
 * await latest?.restore()
 */
export async function listBackups(store: AnyStore): Promise<Backup[]> {
  const parts =
    persistedParts.get(instanceOf(store)) ??
    fail(
      `Store "${store.$id}" is not persisted. Give it the persist option, and its root the persistence() plugin.`,
    )
  const found: Backup[] = []
  for (const part of parts) {
    // 1.0 kept any number of them.
    for (let slot = 0, gap = 0; gap < SLOTS; slot++) {
      const key = part.backups.keyOf(slot)
      const text = await part.backups.storage.getItem(key)
      gap = text == null ? gap + 1 : 0
      if (text != null) found.push(createBackup(part, key, text))
    }
  }
  return found.sort((a, b) => +(b.changedAt ?? 0) - +(a.changedAt ?? 0))
}

function createBackup(
  { loading, live, replica, format, backups }: Persisted,
  key: string,
  text: string,
): Backup {
  const envelope = format.open(text)
  const time = latest(envelope.clock ?? {})
  return {
    key,
    text,
    // 1 is the time of text that had no clock.
    changedAt: time > 1 ? new Date(time) : undefined,
    async restore() {
      await loading.promise
      const state = await promiseOf(format.upgrade(envelope)).catch((cause) => {
        throw new Error(`[kairo] Cannot restore "${key}": ${reasonOf(cause)}.`, { cause })
      })
      addDefaults(state, live.defaults(), envelope.deleted)
      // Reading it also notes what cannot be stored, which loading has to leave alone.
      replica.losses.push(
        format.wrap({ clock: replica.head.clock, body: live.read() }, live.deleted()),
      )
      live.load(state, true)
    },
    async remove() {
      if (!backups.storage.removeItem)
        fail(`Cannot remove "${key}": the storage has no removeItem().`)
      await backups.storage.removeItem(key)
    },
  }
}
