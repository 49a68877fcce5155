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

let watched: Element | undefined

/**
 * An element loses the focus when it is moved, and each host reorders a list with different moves.
 * Call this before the update, and its result afterwards.
 */
export function saveFocus(): (() => void) | undefined {
  const focused = globalThis.document?.activeElement as HTMLElement | null | undefined
  if (!focused || focused === document.body || focused === watched) return
  watched = focused

  // A call to `blur()` leaves the same trace as a move, except among the mutations.
  const records: MutationRecord[] = []
  const observer = new MutationObserver((more) => more.forEach((record) => records.push(record)))
  for (let node = focused.parentNode; node; node = node.parentNode)
    observer.observe(node, { childList: true })
  const movesIt = ({ removedNodes }: MutationRecord) =>
    [...removedNodes].some((node) => node.contains(focused))

  return () => {
    const isLost = document.activeElement === document.body && focused.isConnected
    if (isLost && records.concat(observer.takeRecords()).some(movesIt))
      focused.focus({ preventScroll: true })
    observer.disconnect()
    watched = undefined
  }
}
