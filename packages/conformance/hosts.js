import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import solid from '@solidjs/vite-plugin'
import vue from '@vitejs/plugin-vue'
import vueJsx from '@vitejs/plugin-vue-jsx'
import solidV1 from './solid-v1/plugin.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
export const installed = createRequire(import.meta.url).resolve

export const hosts = {
  vue: {
    adapter: '@kairo/vue',
    root: here('.'),
    drivers: here('src/drivers/vue'),
    plugins: () => [vue(), vueJsx({ defineComponentName: ['defineComponent', 'withKairo'] })],
  },
  solid: {
    adapter: '@kairo/solid',
    root: here('.'),
    drivers: here('src/drivers/solid'),
    plugins: ({ hot, ...options }) => [solid({ ...options, refresh: hot })],
  },
  'solid-v1': {
    adapter: '@kairo/solid/v1',
    // Its own package, so that `solid-js` resolves to 1.9.
    root: here('solid-v1'),
    drivers: here('solid-v1/solid'),
    plugins: (options) => [solidV1(options)],
  },
}

const at = (version, host, dedupe) => ({
  ...hosts[host],
  root: here(`versions/${version}`),
  dedupe,
})

/** The same hosts on other versions: the next Vue, and the oldest that each peer range allows. */
export const versions = {
  'vue-3.6': at('vue-3.6', 'vue', ['@vue/test-utils', '@vueuse/core', 'pinia', 'vue-router']),
  'vue-oldest': at('vue-oldest', 'vue', ['@vue/test-utils']),
  'solid-oldest': at('solid-oldest', 'solid', ['@solidjs/testing-library', '@solidjs/web']),
  'solid-v1-oldest': at('solid-v1-oldest', 'solid-v1', ['@solidjs/testing-library']),
}

/** The path of a package's file, as the host or the version has it installed. */
export const installedFor = (host, file) =>
  createRequire(`${(versions[host] ?? hosts[host]).root}/`).resolve(file)

export const engines = {
  '0.4.0': (production) =>
    installed('kairo').replace('.cjs.js', production ? '.esm.js' : '.dev.esm.js'),
  engine: () => installed('@kairo/engine'),
}

/** The Vite settings that turn the suite into one host's, on one engine. */
export function viteConfig({ host, engine, production, server = false, ...pluginOptions }) {
  const { adapter, root, drivers, plugins, dedupe = [] } = hosts[host] ?? versions[host]
  return {
    configFile: false,
    root,
    plugins: plugins({ dev: !production, ...pluginOptions }),
    resolve: {
      dedupe: ['solid-js', 'vue', ...dedupe],
      alias: {
        kairo: engines[engine](production),
        '#adapter': installed(adapter),
        '#control': `${drivers}.control.js`,
        '#driver': `${drivers}${server ? '.server' : ''}.jsx`,
      },
    },
  }
}
