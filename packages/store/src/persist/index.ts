import type { PersistOptions } from './options.ts'

export { cookieStorage, type CookieStorageOptions } from './cookies.ts'
export { indexedDBStorage, type IndexedDBStorageOptions } from './indexed-db.ts'
export { type Backup, listBackups } from './list-backups.ts'
export type {
  KeyValueStorage,
  PersistenceOptions,
  PersistOptions,
  RequestCookies,
  Serializer,
} from './options.ts'
export { persistence } from './plugin.ts'

declare module '@kairo/store' {
  interface CustomStoreOptions<S> {
    /** Needs the `persistence` plugin. A list keeps parts of the state in different places. */
    persist?: boolean | PersistOptions<S> | readonly PersistOptions<S>[]
  }
  interface CustomStoreProperties {
    /** Resolves once the stored state has been read, or has failed to be. */
    readonly $loaded: Promise<void>
  }
}
