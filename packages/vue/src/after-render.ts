import { nextTick } from 'vue'

/**
 * Calls `callback` once the page shows every write made so far, and resolves then. On the server
 * it only resolves.
 *
 * @example
 * setEditing(true)
 * afterRender(() => input.focus())
 */
export async function afterRender(callback?: () => void): Promise<void> {
  // Vue hears of a transaction's writes only when it ends.
  await undefined
  await nextTick()
  if (globalThis.document) callback?.()
}
