export interface PageListeners {
  /** Another tab may have written. `unclocked` is true unless it is known to have set a clock. */
  onChange(unclocked: boolean): void
  /** The page is no longer in view, and may be ended without notice. */
  onHide(): void
  onClose(): void
}

export interface Page {
  /** Tells the other tabs of a write. */
  announce(): void
  /** Whether it is `closing`, or else `hidden`. */
  state(): 'closing' | 'hidden' | undefined
  leave(): void
}

export const isWebStorage = (storage: object): boolean =>
  typeof Storage !== 'undefined' && storage instanceof Storage

/** Listens to the page's lifecycle, and to the other tabs that use `key`. */
export function joinPage(
  storage: object,
  key: string,
  { onChange, onHide, onClose }: PageListeners,
): Page | undefined {
  if (typeof window === 'undefined' || typeof document === 'undefined') return
  let closing = false
  const hidden = () => document.visibilityState === 'hidden'
  // The browser announces writes to Web Storage itself.
  const needsChannel = !isWebStorage(storage) && typeof BroadcastChannel !== 'undefined'
  const channel = needsChannel ? new BroadcastChannel(`kairo.persist:${key}`) : undefined

  function onStorage(event: StorageEvent): void {
    if (event.key === key || event.key === null) onChange(true)
    else if (event.newValue && event.key.startsWith(`${key}:unsaved:`)) onChange(false)
  }
  const listeners: [EventTarget | undefined, string, (event: any) => unknown][] = [
    [window, 'storage', onStorage],
    // 1.0 posts null.
    [channel, 'message', ({ data }) => onChange(data === null)],
    // A tab that was frozen may have missed a message.
    [document, 'visibilitychange', () => (hidden() ? onHide() : onChange(false))],
    [window, 'pagehide', () => ((closing = true), onClose())],
    [window, 'pageshow', ({ persisted }) => ((closing = false), persisted && onChange(true))],
  ]
  for (const [target, type, listener] of listeners) target?.addEventListener(type, listener)
  let left = false
  return {
    announce() {
      if (!channel) return
      // The last write of a disposed store ends after its channel has closed.
      const sender = left ? new BroadcastChannel(channel.name) : channel
      sender.postMessage(true)
      if (left) sender.close()
    },
    state: () => (closing ? 'closing' : hidden() ? 'hidden' : undefined),
    leave() {
      left = true
      for (const [target, type, listener] of listeners) target?.removeEventListener(type, listener)
      channel?.close()
    },
  }
}
