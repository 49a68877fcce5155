import { fileURLToPath } from 'node:url'
import { browserEntries, checkOptions, findSetup, isInstalled } from '@kairo/integration/build'
import portable, { type Options as PortableOptions } from '@kairo/vite'
import { MIDDLEWARE, modules } from './modules.ts'

export interface Options {
  /** The file whose default export is the global setup. The default is `src/kairo.setup.ts`, if it exists. */
  setup?: string | undefined
  /** Where both frameworks compile JSX: the files that are Solid's. The rest are Vue's. */
  solid?: PortableOptions['solid']
}

/** What is used here of the argument of Astro's setup hook. */
interface SetupContext {
  config: { root: URL; srcDir: URL; integrations: { name: string }[] }
  addMiddleware(middleware: { entrypoint: string; order: 'pre' }): void
  updateConfig(config: any): unknown
}

export interface Integration {
  name: string
  hooks: { 'astro:config:setup'(context: SetupContext): void }
}

const FRAMEWORKS = [
  {
    renderer: '@astrojs/vue',
    adapter: '@kairo/vue',
    entries: ['@kairo/vue', '@kairo/store/vue', '@kairo/store/pinia', '@kairo/astro/vue-client'],
  },
  {
    renderer: '@astrojs/solid-js',
    adapter: '@kairo/solid',
    entries: ['@kairo/solid/v1', '@kairo/astro/solid-client'],
  },
]

/**
 * Gives each request a kairo root, and the islands and scripts of each page one that they share.
 *
 * @example
 * export default defineConfig({ integrations: [vue(), solid(), kairo()] })
 */
export function kairo(options: Options = {}): Integration {
  checkOptions(options, ['setup', 'solid'])

  function setUp({ config, addMiddleware, updateConfig }: SetupContext): void {
    const root = fileURLToPath(config.root)
    const setupFile = findSetup(root, fileURLToPath(config.srcDir), options.setup)
    const used = FRAMEWORKS.filter(({ renderer }) =>
      config.integrations.some(({ name }) => name === renderer),
    )
    for (const { renderer, adapter } of used) {
      if (!isInstalled(adapter, root))
        throw new Error(`[kairo] The islands of ${renderer} need ${adapter}. Install it.`)
    }

    const include = browserEntries('@kairo/astro/client', ...used.flatMap(({ entries }) => entries))
    addMiddleware({ entrypoint: MIDDLEWARE, order: 'pre' })
    updateConfig({
      vite: {
        plugins: [portable({ solid: options.solid }), modules(setupFile)],
        optimizeDeps: { include },
        // Left to Node, a renderer would never reach the plugin that wraps it.
        resolve: { noExternal: used.map(({ renderer }) => renderer) },
      },
    })
  }

  return { name: '@kairo/astro', hooks: { 'astro:config:setup': setUp } }
}

export default kairo
