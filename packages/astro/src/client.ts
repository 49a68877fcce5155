import { createKairo, type KairoRoot } from '@kairo/adapter-core'
import { type Setup, setUp } from '@kairo/integration/setup'
import { acceptServerState, type ServerStateReceiver } from '@kairo/store/integration'
import { FRAGMENT_STATE, ISLAND_CHANGES, PRERENDERED, STATE_SCRIPT } from './markup.ts'

/** What a page's islands share. */
export interface Page {
  root: KairoRoot
  server: ServerStateReceiver
  /** Takes in what has arrived for an island, and returns the states that its HTML was rendered from. */
  prepare(island: Element): string[]
}

/** What an Astro renderer's client entry exports. */
export type ClientRenderer = (
  island: HTMLElement,
) => (component: any, props: object, slots: object, metadata: { client: string }) => unknown

const findScript = (place: 'first' | 'last') =>
  document.querySelector(`script[${STATE_SCRIPT}="${place}"]`)

/** For the integration: makes the page's root. It lasts through Astro's client-side navigations. */
export function createPage(setup: Setup): Page {
  const root = createKairo()
  const server = acceptServerState(root, { rewinds: true })
  const received = new WeakSet<Element>()
  const isNew = (element: Element) => !received.has(element) && !!received.add(element)

  const receive = (state: string) =>
    server.receive(state, { prerendered: !!document.querySelector(`script[${PRERENDERED}]`) })

  function receiveScripts(): void {
    // Until the parser has finished, it may be in the middle of the last one.
    const last = document.readyState === 'loading' ? null : findScript('last')
    for (const script of [findScript('first'), last])
      if (script && isNew(script)) receive(script.textContent)
  }

  function prepare(island: Element): string[] {
    receiveScripts()
    const fragment = island.getAttribute(FRAGMENT_STATE)
    if (fragment) {
      if (isNew(island)) server.receive(fragment, { fragment: true })
      return [fragment]
    }
    const changes = island.getAttribute(ISLAND_CHANGES)
    if (changes && document.readyState === 'loading' && isNew(island)) receive(changes)
    return [findScript('first')?.textContent, changes].filter((state) => state != null)
  }

  receiveScripts()
  // Before deferred scripts run, unlike DOMContentLoaded.
  document.addEventListener('readystatechange', receiveScripts)
  document.addEventListener('astro:after-swap', receiveScripts)
  setUp(root, setup)
  return { root, server, prepare }
}
