import { createSignal, isHydrating, isReading, proxies, watch } from '#runtime'
import { type Host, registerHost, type TreeScope } from '@kairo/adapter-core'
import {
  createContext,
  createRoot,
  getOwner,
  onCleanup,
  runWithOwner,
  untrack,
  useContext,
} from 'solid-js'

export const ScopeContext = createContext<TreeScope | null>(null)

export const host: Host = {
  isReading,
  createSignal,
  untrack,
  watch,
  owner: getOwner,
  scope: () => (getOwner() && useContext(ScopeContext)) ?? undefined,
  onCleanup,
  isolate<T>(scope: TreeScope, setup: () => T) {
    let outcome: () => T
    runWithOwner(null, () =>
      createRoot((dispose) => {
        scope.onDispose(dispose)
        // Carried out by hand, since Solid 1 would hand it to whichever boundary is nearby.
        try {
          const result = setup()
          outcome = () => result
        } catch (error) {
          outcome = () => {
            throw error
          }
        }
      }),
    )
    return outcome!()
  },
  isHydrating,
  proxies,
}

registerHost(host)
