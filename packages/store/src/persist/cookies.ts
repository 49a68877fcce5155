import { parse, serialize } from 'cookie-es'
import { isBackupKey } from './backups.ts'
import type { KeyValueStorage, ReadyStorage } from './options.ts'

export interface CookieStorageOptions {
  /** Seconds from each write until the cookie expires. The default is a year. */
  maxAge?: number
  /** The default is `/`. */
  path?: string
  domain?: string
  /** The default is `lax`. */
  sameSite?: 'lax' | 'strict' | 'none'
  /** The default is false, unless `sameSite` is `none`. */
  secure?: boolean
}

/** Browsers drop a cookie whose name and value are longer, and say nothing. */
const MOST_BYTES = 4096

/** A key as a cookie's name, which may not hold a colon. */
const nameOf = (key: string) =>
  encodeURIComponent(key.replaceAll(':', '.')).replaceAll('(', '%28').replaceAll(')', '%29')

/** Any response can set a cookie. `cookieStore` says so first, but not over plain HTTP or in older browsers. */
function watch(listener: () => void): () => void {
  const { cookieStore, PerformanceObserver } = window as Partial<typeof window>
  const responses = PerformanceObserver && new PerformanceObserver(listener)
  responses?.observe({ type: 'resource' })
  // Chromium sends the event before `document.cookie` has the change, but has it once a read is answered.
  const onChange = () => cookieStore!.getAll().then(listener, listener)
  cookieStore?.addEventListener('change', onChange)
  return () => {
    responses?.disconnect()
    cookieStore?.removeEventListener('change', onChange)
  }
}

/**
 * A storage in cookies, for small state that a server has to see too. Give the server's plugin the
 * request's header: `persistence({ cookies: { header } })`.
 *
 * @example
 * defineStore('session', { state: () => ({ user: '' }), persist: { storage: cookieStorage() } })
 */
export function cookieStorage(options: CookieStorageOptions = {}): KeyValueStorage {
  const {
    maxAge = 365 * 24 * 60 * 60,
    path = '/',
    sameSite = 'lax',
    secure = sameSite === 'none',
  } = options
  const attributes = { ...options, maxAge, path, sameSite, secure }

  function toCookie(key: string, text: string): string {
    const bytes = nameOf(key).length + encodeURIComponent(text).length
    if (bytes > MOST_BYTES)
      throw new Error(
        `it takes ${bytes} bytes, and a cookie holds ${MOST_BYTES}. Pick less, or use another storage`,
      )
    return serialize(nameOf(key), text, attributes)
  }
  const read = (header: string, key: string) => parse(header)[nameOf(key)]

  // Backups go to `localStorage`, since every cookie is sent with every request.
  const storage: ReadyStorage = {
    getItem: (key) => (isBackupKey(key) ? localStorage.getItem(key) : read(document.cookie, key)),
    setItem(key, text) {
      if (isBackupKey(key)) return localStorage.setItem(key, text)
      document.cookie = toCookie(key, text)
    },
    removeItem(key) {
      if (isBackupKey(key)) return localStorage.removeItem(key)
      document.cookie = serialize(nameOf(key), '', { ...attributes, maxAge: 0 })
    },
    watch,
    forRequest(cookies) {
      if (!cookies) return
      const written = new Map<string, string>()
      return {
        reliable: true,
        getItem: (key) => written.get(key) ?? read(cookies.header ?? '', key),
        setItem(key, text) {
          if (cookies.set && !isBackupKey(key)) cookies.set(toCookie(key, text))
          written.set(key, text)
        },
      }
    },
  }
  return storage
}
