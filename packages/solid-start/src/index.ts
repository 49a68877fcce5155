import { resolve } from 'node:path'
import { browserEntries, checkOptions, findSetup, importSetup } from '@kairo/integration/build'
import portable from '@kairo/vite'
import type { Plugin } from 'vite'

export interface Options {
  /** The file whose default export is the global setup. The default is `src/kairo.setup.ts`, if it exists. */
  setup?: string | undefined
}

const APP = 'solid-start:app'
/** With `ssr: false`, SolidStart's alias has added `/spa`. */
const SERVER = /^@solidjs\/start\/server(\/spa)?$/
const PREFIX = '\0kairo:'

const appCode = (side: string) => `import App from '${APP}'
import { withRoot } from '@kairo/solid-start/${side}'
export default withRoot(App, setup)`

const serverCode = `import { createHandler as create } from '@solidjs/start/server'
import { withRequestRoots } from '@kairo/solid-start/server'
export * from '@solidjs/start/server'
export const createHandler = (...args) => withRequestRoots(create(...args), setup)`

/**
 * Gives each request, and the page, a kairo root, and streams the stores' state between them.
 *
 * @example
 * export default defineConfig({ plugins: [kairo(), solidStart()] })
 */
export function kairo(options: Options = {}): Plugin[] {
  checkOptions(options, ['setup'])
  let setupFile: string | undefined

  // It stands between the app and two of SolidStart's modules, so that no entry file has to change.
  const roots: Plugin = {
    name: 'kairo:solid-start',
    enforce: 'pre',
    config({ root = '' }) {
      setupFile = findSetup(resolve(root), 'src', options.setup)
      // The last is SolidStart's own, which it leaves to be found late.
      const include = browserEntries(
        '@kairo/solid-start/client',
        '@kairo/solid/v1',
        '@solidjs/start/fns/client',
      )
      return { optimizeDeps: { include } }
    },
    resolveId: {
      filter: { id: [new RegExp(`^${APP}$`), SERVER] },
      handler(id, importer) {
        if (!importer || importer.startsWith(PREFIX)) return
        if (id === APP || !importer.includes('/node_modules/')) return PREFIX + id
      },
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      handler(id) {
        const side = this.environment.config.consumer
        return `${importSetup(setupFile)}\n${id === PREFIX + APP ? appCode(side) : serverCode}`
      },
    },
  }
  return [...portable({ host: 'solid-v1' }), roots]
}

export default kairo
