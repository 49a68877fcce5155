import { createStore, del, get, keys, promisifyRequest, update } from 'idb-keyval'
import { isJournalKey } from './journal.ts'
import type { KeyValueStorage, ReadyStorage } from './options.ts'

export interface IndexedDBStorageOptions {
  /** The name of the database, which it has to itself. The default is `kairo`. */
  name?: string
}

/** `use(localStorage)`, or nothing if that is full, blocked or absent. */
function tryLocally<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

/**
 * A storage in IndexedDB, for state that is too large for `localStorage`. On a server it stores nothing.
 *
 * @example
 * defineStore('notes', { state: () => ({ notes: [] }), persist: { storage: indexedDBStorage() } })
 */
export function indexedDBStorage({
  name = 'kairo',
}: IndexedDBStorageOptions = {}): KeyValueStorage {
  const main = createStore(name, 'state')
  // Chromium drops a closing page's transaction if it has to wait for another. So a journal entry goes
  // to `localStorage`, and if it does not fit, to a database where little else happens.
  const journal = createStore(`${name}:unsaved`, 'state')
  const databaseOf = (key: string) => (isJournalKey(key) ? journal : main)
  const localKey = (key: string) => `${key}@${name}`

  const storage: ReadyStorage = {
    reliable: true,
    getItem: async (key) =>
      (isJournalKey(key) && tryLocally((local) => local.getItem(localKey(key)))) ||
      get(key, databaseOf(key)),
    async setItem(key, text) {
      if (isJournalKey(key) && tryLocally((local) => (local.setItem(localKey(key), text), true)))
        return
      await databaseOf(key)('readwrite', (table) => {
        table.put(text, key)
        // It would otherwise commit only once the page has heard back, which a closing page does not.
        table.transaction.commit()
        return promisifyRequest(table.transaction)
      })
    },
    removeItem(key) {
      if (isJournalKey(key)) tryLocally((local) => local.removeItem(localKey(key)))
      return del(key, databaseOf(key))
    },
    compareAndSet: (key, expected, text) =>
      update(key, (held) => ((held ?? null) === expected ? text : held), main),
    async journalKeys() {
      const suffix = localKey('')
      const local = (tryLocally(Object.keys) ?? []).filter((key) => key.endsWith(suffix))
      return [...local.map((key) => key.slice(0, -suffix.length)), ...(await keys<string>(journal))]
    },
    // A worker has no window either.
    forRequest: () => (typeof indexedDB === 'undefined' ? undefined : storage),
  }
  return storage
}
