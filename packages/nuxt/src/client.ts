import { type KairoRoot, setRequestRootResolver } from '@kairo/adapter-core'
import { type Setup, setUp } from '@kairo/integration/setup'
import { acceptServerState } from '@kairo/store/integration'
import { joinApp, type NuxtApp } from './app.ts'

/** For the module's plugin: makes the page's root. */
export function install(nuxtApp: NuxtApp, create: () => KairoRoot, setup: Setup): KairoRoot {
  const root = create()
  const { payload } = nuxtApp
  if (payload.kairo) acceptServerState(root).receive(payload.kairo)
  // So that `getActivePinia()` finds it too.
  setRequestRootResolver(() => root)
  joinApp(nuxtApp, root)
  setUp(root, setup)
  return root
}
