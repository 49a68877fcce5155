import { rewindWhileHydrating } from '@kairo/integration/solid-hydration'
import { type Component, sharedConfig } from 'solid-js'
import type { ClientRenderer, Page } from './client.ts'
import { inSolidRoot } from './solid.ts'

/** Solid copies its context for each component, so a lazy one still knows its island's states. */
const STATES = Symbol()

/** For the integration: Solid's renderer, with each island inside the page's root. */
export function wrap(renderer: ClientRenderer, { root, server, prepare }: Page): ClientRenderer {
  rewindWhileHydrating(server, (context) => (context as { [STATES]?: string[] })[STATES])

  return (element) =>
    (component, ...rest) => {
      const states = prepare(element)
      const Island: Component = (props) => {
        const { context } = sharedConfig
        if (context) sharedConfig.context = Object.assign(context, { [STATES]: states })
        return inSolidRoot(component, root)(props)
      }
      return renderer(element)(Island, ...rest)
    }
}
