import type { KeyValueStorage } from './options.ts'

export interface Tabs {
  /** Tells the other tabs of a write. */
  announce(): void
  close(): void
}

/** Calls `onWrite` when another tab may have written `key`. */
export function joinTabs(
  storage: KeyValueStorage,
  key: string,
  onWrite: () => void,
): Tabs | undefined {
  if (typeof window === 'undefined') return
  const listener = (event: StorageEvent) => (event.key === key || event.key === null) && onWrite()
  window.addEventListener('storage', listener)

  // The browser announces writes to Web Storage itself.
  const needsChannel = !(storage instanceof Storage) && typeof BroadcastChannel !== 'undefined'
  let channel = needsChannel ? new BroadcastChannel(`kairo.persist:${key}`) : undefined
  channel?.addEventListener('message', onWrite)
  return {
    announce: () => channel?.postMessage(null),
    close() {
      window.removeEventListener('storage', listener)
      channel?.close()
      channel = undefined
    },
  }
}
