// All that persistence needs of a store's scope.

import { getRootScope, type KairoRoot } from '@kairo/adapter-core'
import type { ServerState } from '../integration/server-state.ts'
import type { Instance } from '../store/instance.ts'
import { COOKIES, SERVER_STATE } from '../store/registry.ts'
import type { RequestCookies } from './options.ts'

const rootValue = (root: KairoRoot, key: string) => getRootScope(root).provided().get(key)

/** The cookies of the request, where an integration has made the root. */
export const cookiesOf = (root: KairoRoot) => rootValue(root, COOKIES) as RequestCookies | undefined

export const onDispose = ({ scope }: Instance, dispose: () => void): void =>
  scope.onDispose(dispose)

/** Calls `hold` now and later, whenever an app of the store's root is hydrating, with the promise of its end. */
export function duringHydration({ scope }: Instance, hold: (end: Promise<void>) => void): void {
  // Such a root shows each part of the page the server's state by itself.
  if ((rootValue(scope.getRoot()!, SERVER_STATE) as ServerState | undefined)?.rewinds) return
  const check = () => {
    const end = scope.hydration()
    if (end) hold(end)
  }
  check()
  scope.onHydrate(check)
}
