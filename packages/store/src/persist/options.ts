type Maybe<T> = T | PromiseLike<T>

/** `localStorage`, `sessionStorage`, or anything with these two methods. They may be async. */
export interface KeyValueStorage {
  getItem(key: string): Maybe<string | null | undefined>
  setItem(key: string, value: string): Maybe<unknown>
}

export interface PersistenceOptions {
  /** The default is `localStorage` in a browser, and nothing elsewhere. */
  storage?: KeyValueStorage
  /** Whether to follow what other tabs store. The default is true. */
  sync?: boolean
  /** Hears of full or blocked storage and of unreadable data. The default is `console.error`. */
  onError?: (error: Error) => void
}

export interface PersistOptions<S = any> extends PersistenceOptions {
  /** The key in storage. The default is `kairo:` and the store's id. */
  key?: string
  /** The keys of the state that are stored. The default is all. */
  pick?: readonly (keyof S & string)[]
  /** Raise it when the shape of the state changes. The default is 0. */
  version?: number
  /** Turns state that was stored under an older version into the present shape. */
  migrate?: (stored: any, version: number) => Partial<S>
}
