import { fail, type KairoRoot } from '@kairo/adapter-core'
import { currentRequest } from '@kairo/integration/context'
import { failOnLateCookie, setUpForRequest } from '@kairo/integration/request-root'
import type { Setup } from '@kairo/integration/setup'
import { snapshotStores } from '@kairo/store/integration'
import { joinApp, type NuxtApp } from './app.ts'
import { reduceReactive } from './payload.ts'

/** For the module's plugin: makes the request's root. */
export function install(nuxtApp: NuxtApp, create: () => KairoRoot, setup: Setup): KairoRoot {
  const request =
    currentRequest() ?? fail("@kairo/nuxt needs Nuxt's default server, which is Nitro 2.")
  const { req, res } = nuxtApp.ssrContext!.event.node
  const set = (cookie: string) => {
    if (res.headersSent) failOnLateCookie()
    res.appendHeader('set-cookie', cookie)
  }
  const cookies = { header: req.headers.cookie, set }
  const root = (request.root = create())
  request.createRoot = () => setUpForRequest(create(), cookies, setup)
  nuxtApp.hook('app:rendered', () => {
    nuxtApp.payload.kairo = snapshotStores(root)
    nuxtApp.ssrContext!['~payloadReducers'].Reactive = reduceReactive
  })
  joinApp(nuxtApp, root)
  return setUpForRequest(root, cookies, setup)
}
