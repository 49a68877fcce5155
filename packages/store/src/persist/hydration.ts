// All that persistence needs of a store's scope.

import type { Instance } from '../store/instance.ts'

export const onDispose = ({ scope }: Instance, dispose: () => void): void =>
  scope.onDispose(dispose)

/** Calls `hold` now and later, whenever an app of the store's root is hydrating, with the promise of its end. */
export function duringHydration({ scope }: Instance, hold: (end: Promise<void>) => void): void {
  const check = () => {
    const end = scope.hydration()
    if (end) hold(end)
  }
  check()
  scope.onHydrate(check)
}
