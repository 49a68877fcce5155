type Maybe<T> = T | PromiseLike<T>

/** `localStorage`, `sessionStorage`, or anything with `getItem` and `setItem`. They may be async. */
export interface KeyValueStorage {
  getItem(key: string): Maybe<string | null | undefined>
  setItem(key: string, value: string): Maybe<unknown>
  /** Needed to remove backups. */
  removeItem?(key: string): Maybe<unknown>
}

/** What the ready storages can do besides. */
export interface ReadyStorage extends KeyValueStorage {
  /** Whether a write is there, for every reader, as soon as it has returned. */
  reliable?: boolean
  /** Writes only if the key still holds `expected`, in one step. */
  compareAndSet?(key: string, expected: string | null, value: string): Maybe<unknown>
  /** The keys under which closing pages have left their last edits. Without it, they leave none. */
  journalKeys?(): Maybe<string[]>
  /** Calls `listener` when a server may have written, until the result is called. Only for storage that reads at once. */
  watch?(listener: () => void): () => void
  /** What stands for this storage on a server, if anything does. */
  forRequest?(cookies: RequestCookies | undefined): ReadyStorage | undefined
}

/** Turns the stored part of the state into text, and back. */
export interface Serializer {
  serialize(state: any): string
  deserialize(text: string): any
}

/** The cookies of the request that a server is rendering. */
export interface RequestCookies {
  /** The request's `Cookie` header. */
  header: string | null | undefined
  /** Adds a `Set-Cookie` header to the response. Without it, the server's changes are not stored. */
  set?: (setCookie: string) => void
}

interface SharedOptions {
  /** The default is `localStorage` in a browser, and nothing elsewhere. */
  storage?: KeyValueStorage
  /** Whether to follow what other tabs store. The default is true. */
  sync?: boolean
  /** The default keeps Dates, Maps, Sets, BigInts and shared objects. */
  serializer?: Serializer
  /** Hears of whatever could not be loaded, saved or merged. The default is `console.error`. */
  onError?: (error: Error) => void
}

export interface PersistenceOptions extends SharedOptions {
  /** On a server, what `cookieStorage()` reads and writes. */
  cookies?: RequestCookies | undefined
}

/** A key of the state, or a dotted path that begins with one. */
type Path<S> = (keyof S & string) | `${keyof S & string}.${string}`

export interface PersistOptions<S = any> extends SharedOptions {
  /** The key in storage. The default is `kairo:` and the store's id. A function runs in the store's scope. */
  key?: string | ((id: string) => string)
  /** The parts of the state that are stored. The default is all. */
  pick?: readonly Path<S>[]
  /** The parts of the state that are never stored. */
  omit?: readonly Path<S>[]
  /** Raise it when the shape of the state changes. The default is 0. */
  version?: number
  /** Turns state that was stored under an older version into the present shape. */
  migrate?: (stored: any, version: number) => Maybe<Partial<S>>
}

const isPaths = (value: any) =>
  Array.isArray(value) && value.every((path) => typeof path === 'string')
const isFunction = (value: unknown) => typeof value === 'function'
const anything = () => true

const CHECKS: Record<string, [check: (value: any) => boolean, expected?: string]> = {
  key: [anything],
  pick: [isPaths, 'a list of paths'],
  omit: [isPaths, 'a list of paths'],
  version: [anything],
  migrate: [isFunction, 'a function'],
  storage: [({ getItem, setItem }) => getItem && setItem, 'an object with getItem and setItem'],
  serializer: [
    ({ serialize, deserialize }) => serialize && deserialize,
    'an object with serialize and deserialize',
  ],
  sync: [anything],
  onError: [anything],
  cookies: [anything],
}

/** What is wrong with `options`, if anything. Ignoring a mistake could store what was meant to be left out. */
export function findMistake(options: object): string | undefined {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHECKS, name))
      return `"${name}" is not an option. The options are ${Object.keys(CHECKS).join(', ')}`
    const [check, expected] = CHECKS[name]!
    if (value != null && !check(value)) return `"${name}" must be ${expected}`
  }
}
