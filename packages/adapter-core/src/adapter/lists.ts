// What `<For>` does the same way in every host.

/** The field that identifies an item, or a function that returns its key. */
export type KeyBy<T> = keyof T | ((item: T, index: number) => unknown)

/** The items by key, in order. An item with no key, or a repeated one, is keyed by its position. */
export function indexByKey<T>(items: Iterable<T>, by: KeyBy<T>): Map<unknown, T> {
  const index = new Map<unknown, T>()
  for (const item of items) {
    const key = typeof by === 'function' ? by(item, index.size) : item?.[by]
    index.set(key == null || index.has(key) ? `\0${index.size}` : key, item)
  }
  return index
}

/**
 * An element loses the focus when it is moved, and each host reorders a list with different moves.
 * Call this before the update, and its result afterwards.
 */
export function saveFocus(): (() => void) | undefined {
  const focused = globalThis.document?.activeElement as HTMLElement | null | undefined
  if (!focused || focused === document.body) return
  return () => {
    if (document.activeElement === document.body && focused.isConnected)
      focused.focus({ preventScroll: true })
  }
}
