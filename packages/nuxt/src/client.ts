import { type KairoRoot, setRequestRootResolver } from '@kairo/adapter-core'
import { type Setup, setUp } from '@kairo/integration/setup'
import { beforeEachHydration, untilHydrated } from '@kairo/integration/vue-hydration'
import { acceptServerState } from '@kairo/store/integration'
import { joinApp, type NuxtApp } from './app.ts'

/** For the module's plugin: makes the page's root. */
export function install(
  nuxtApp: NuxtApp,
  create: () => KairoRoot,
  setup: Setup,
  hasMixins: boolean,
): KairoRoot {
  const root = create()
  const state = nuxtApp.payload.kairo
  if (state?.size) {
    const server = acceptServerState(root)
    server.receive(state)
    // A lazy component hydrates after the page, when storage or the visitor may have changed the stores.
    const rewind = untilHydrated(() => server.rewind([state]))
    if (hasMixins) beforeEachHydration(nuxtApp.vueApp, () => nuxtApp.isHydrating || rewind())
  }
  // So that `getActivePinia()` finds it too.
  setRequestRootResolver(() => root)
  joinApp(nuxtApp, root)
  setUp(root, setup)
  return root
}
