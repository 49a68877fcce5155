import { flush } from '#flow'
import { isServer } from '#runtime'

/**
 * Calls `callback` once the page shows every write made so far, and resolves then. On the server
 * it only resolves.
 *
 * @example
 * setEditing(true)
 * afterRender(() => input.focus())
 */
export async function afterRender(callback?: () => void): Promise<void> {
  // Solid hears of a transaction's writes only when it ends.
  await undefined
  if (isServer) return
  flush()
  callback?.()
}
