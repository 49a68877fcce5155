import type { IncomingMessage, ServerResponse } from 'node:http'
import type { KairoRoot } from '@kairo/adapter-core'
import { kairoApp } from '@kairo/vue'
import type { App, Plugin } from 'vue'

/** What is used here of Nuxt's app. */
export interface NuxtApp {
  vueApp: App
  isHydrating?: boolean
  payload: { kairo?: Map<string, Record<string, unknown>> }
  ssrContext?: {
    event: { node: { req: IncomingMessage; res: ServerResponse } }
    '~payloadReducers': Record<string, (value: unknown) => unknown>
  }
  hook(name: 'app:rendered', callback: () => void): void
}

export function joinApp({ vueApp }: NuxtApp, root: KairoRoot): void {
  // A pinia is a plugin itself.
  vueApp.use('install' in root ? (root as unknown as Plugin) : kairoApp(root))
}
