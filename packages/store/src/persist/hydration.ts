// All that persistence needs of a store's scope.

import { effect } from 'kairo'
import type { Instance } from '../store/instance.ts'

export const onDispose = ({ scope }: Instance, dispose: () => void): void =>
  scope.onDispose(dispose)

/** Calls `hold` whenever an app of the store's root is hydrating, with the promise of its end. */
export function duringHydration(instance: Instance, hold: (end: Promise<void>) => void): void {
  const { scope } = instance
  if (instance.fromServer)
    hold(
      new Promise((resolve) =>
        effect(() => void Promise.resolve(scope.hydration()).then(resolve)),
      ),
    )
}
