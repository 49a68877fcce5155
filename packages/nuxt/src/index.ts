import { fileURLToPath } from 'node:url'
import { browserEntries, checkOptions, findSetup } from '@kairo/integration/build'
import kairo from '@kairo/vite'
import {
  addImports,
  addImportsDir,
  addNitroPlugin,
  addPluginTemplate,
  addTypeTemplate,
  defineNuxtModule,
  getLayerDirectories,
  resolveAlias,
} from '@nuxt/kit'
import type { NuxtModule } from '@nuxt/schema'
import { PINIA, pluginCode, typesCode } from './templates.ts'

export interface ModuleOptions {
  /** The file whose default export is the global setup. The default is `app/kairo.setup.ts`, if it exists. */
  setup?: string
  /** Stands in for `@pinia/nuxt`: the root is `$pinia` too, and Pinia's names and `stores/` are auto-imported. */
  pinia?: boolean
}

/** After the payload is revived, at -30, and before the router and the app's own plugins, at -20. */
const PLUGIN_ORDER = -25

/**
 * Gives each request, and the page, a kairo root, and carries the stores' state between them.
 *
 * @example
 * export default defineNuxtConfig({ modules: ['@kairo/nuxt'] })
 */
const module: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: '@kairo/nuxt', configKey: 'kairo', compatibility: { nuxt: '^4.7.0' } },
  setup(options, nuxt) {
    checkOptions(options, ['setup', 'pinia'])
    const { rootDir, srcDir, vite } = nuxt.options
    const { pinia = false } = options
    const locateSetup = () =>
      findSetup(rootDir, srcDir, options.setup && resolveAlias(options.setup))
    locateSetup()

    // Not addVitePlugin, whose wrapper keeps a plugin from changing the config.
    ;(vite.plugins ??= []).unshift(kairo({ host: 'vue' }) as never)
    const entries = browserEntries('@kairo/nuxt/client', '@kairo/vue', '@kairo/store/vue', PINIA)
    ;((vite.optimizeDeps ??= {}).include ??= []).push(...entries)
    // The dev server matches this list against paths, and Vite against names.
    nuxt.options.build.transpile.push(({ isServer }) => !!isServer && /\/node_modules\/@?kairo\//)

    addNitroPlugin(fileURLToPath(new URL('nitro.js', import.meta.url)))
    for (const mode of ['client', 'server'] as const) {
      addPluginTemplate({
        filename: `kairo.${mode}.mjs`,
        mode,
        order: PLUGIN_ORDER,
        getContents: () =>
          pluginCode(mode, locateSetup(), { pinia, optionsApi: nuxt.options.vue.optionsApi }),
      })
    }
    addTypeTemplate({ filename: 'types/kairo.d.ts', getContents: () => typesCode(pinia) })

    if (!pinia) return
    const names = ['acceptHMRUpdate', 'defineStore', 'storeToRefs']
    addImports(names.map((name) => ({ name, from: PINIA })))
    addImportsDir(getLayerDirectories().map(({ app }) => `${app}stores`))
  },
})

export default module
