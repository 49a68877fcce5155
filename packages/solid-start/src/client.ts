import { createKairo } from '@kairo/adapter-core'
import { type Setup, setUp } from '@kairo/integration/setup'
import { rewindWhileHydrating } from '@kairo/integration/solid-hydration'
import { acceptServerState } from '@kairo/store/integration'
import type { Component } from 'solid-js'
import { renderInRoot } from './app.ts'
import { boundaryKey, FIRST_UPDATE, type Update } from './updates.ts'

/** Solid's hydration data. `sharedConfig.load` reads it too, but only once hydration has begun. */
const load = (key: string) => (globalThis as { _$HY?: { r: Record<string, any> } })._$HY?.r[key]

/** For the plugin: makes the page's root, and returns the app inside it. */
export function withRoot(App: Component, setup: Setup): Component {
  const root = createKairo()
  const server = acceptServerState(root, { rewinds: true })
  /** For each count of updates, their states. */
  const history: string[][] = [[]]
  let next: Update['next']

  /** Takes `update`, and those after it that have arrived. */
  function receive(update: Update | undefined): void {
    for (; update; update = next?.v) {
      const { state } = update
      const promise = (next = update.next)
      history.push(history.at(-1)!.concat(state ?? []))
      void promise?.then((later) => next === promise && receive(later))
      if (state) server.receive(state)
    }
  }

  receive(load(FIRST_UPDATE))
  rewindWhileHydrating(server, ({ id }) => {
    // An id begins with the ids of the boundaries around it.
    for (let length = id.length; length >= 0; length--) {
      const count: number | undefined = load(boundaryKey(id.slice(0, length)))
      if (count === undefined) continue
      if (count >= history.length) receive(next?.v)
      return history[count]
    }
  })
  setUp(root, setup)
  return () => renderInRoot(App, root)
}
