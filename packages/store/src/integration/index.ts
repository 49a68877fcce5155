// What an integration with a framework needs of the stores.

import { getRootScope, type KairoRoot } from '@kairo/adapter-core'
import type { RequestCookies } from '../persist/options.ts'
import { COOKIES, SERVER_STATE } from '../store/registry.ts'
import { type SentState, ServerState } from './server-state.ts'

export { serializeChanges, snapshotStores } from '../serialize.ts'

/** The stores of a page, as its server has described them so far. */
export interface ServerStateReceiver {
  /**
   * Takes what `serializeStores`, `serializeChanges` or `snapshotStores` returned. A store in use
   * gets what the server has changed since its last word, and keeps the rest. `fragment` is for
   * state from a request of its own, which is compared with the defaults instead. `prerendered` is
   * for state that was made without the visitor's cookies: its defaults reset no persisted store.
   */
  receive(state: SentState, options?: { fragment?: boolean; prerendered?: boolean }): void
  /**
   * Makes the stores hold `states`, oldest first, until the result is called, so that HTML which was
   * rendered from them can be hydrated. Subscribers and plugins hear nothing. Do not await in between.
   */
  rewind(states: readonly SentState[]): () => void
}

/**
 * Has a new root take state from its server at any time. With `rewinds`, the caller undertakes to
 * hydrate inside `rewind`, so persisted state does not wait for hydration.
 */
export function acceptServerState(
  root: KairoRoot,
  { rewinds = false }: { rewinds?: boolean } = {},
): ServerStateReceiver {
  const scope = getRootScope(root)
  const state = new ServerState(scope, rewinds)
  scope.provide(SERVER_STATE, state)
  return state
}

/** Gives `persistence()` the cookies of the request that a new root serves. */
export function provideCookies(root: KairoRoot, cookies: RequestCookies): void {
  getRootScope(root).provide(COOKIES, cookies)
}
