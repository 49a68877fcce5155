import { beforeEachHydration, untilHydrated } from '@kairo/integration/vue-hydration'
import { getCurrentInstance } from 'vue'
import type { ClientRenderer, Page } from './client.ts'
import { inVueRoot } from './vue.ts'

/** For the integration: Vue's renderer, with each island inside the page's root. */
export function wrap(renderer: ClientRenderer, { root, server, prepare }: Page): ClientRenderer {
  return (element) => (component, props, slots, metadata) => {
    const rewind = untilHydrated(() => server.rewind(prepare(element)))

    function onSetup(): void {
      if (metadata.client === 'only') return
      rewind()
      // A component that is async, or has an async setup, hydrates later.
      beforeEachHydration(getCurrentInstance()!.appContext.app, rewind)
    }

    prepare(element)
    return renderer(element)(inVueRoot(component, root, onSetup), props, slots, metadata)
  }
}
