// Solid 1.9 hydrates in bursts: the shell, then each boundary and lazy component as it arrives. It
// has no hook for them, but `sharedConfig.context` is set exactly while one is under way.

import { pauseUpdates } from '@kairo/adapter-core'
import type { ServerStateReceiver } from '@kairo/store/integration'
import { sharedConfig } from 'solid-js'

export type HydrationContext = NonNullable<typeof sharedConfig.context>

/**
 * Rewinds the stores whenever Solid hydrates, to what `statesAt` gives for that place in the page.
 * Solid clears its context before it runs effects, so they see the live state.
 */
export function rewindWhileHydrating(
  server: ServerStateReceiver,
  statesAt: (context: HydrationContext) => readonly string[] | undefined,
): void {
  let context = sharedConfig.context
  let shown: readonly string[] | undefined
  let restore: (() => void) | undefined
  let resume: (() => void) | undefined

  Object.defineProperty(sharedConfig, 'context', {
    configurable: true,
    enumerable: true,
    get: () => context,
    set(next: HydrationContext | undefined) {
      context = next
      // An update in the middle of a burst would be taken for hydration, and skipped.
      if (next) resume ??= pauseUpdates()
      const states = next && !sharedConfig.done ? statesAt(next) : undefined
      if (states !== shown) {
        restore?.()
        shown = states
        restore = states && server.rewind(states)
      }
      if (next) return
      const paused = resume
      resume = undefined
      paused?.()
    },
  })
}
