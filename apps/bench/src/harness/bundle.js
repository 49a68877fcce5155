import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import kairo from '@kairo/vite'
import solid from '@solidjs/vite-plugin'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { build } from 'vite'
import solidV1 from '../../solid-v1/plugin.js'

export const here = (path) => join(import.meta.dirname, '../..', path)
const installed = (name) => fileURLToPath(import.meta.resolve(name))

const hosts = {
  vue: { root: '.', adapter: '@kairo/vue', plugin: vueJsx },
  'vue-3.6': { root: '.', adapter: '@kairo/vue', plugin: vueJsx, vue: 'vue-3.6' },
  solid: { root: '.', adapter: '@kairo/solid', plugin: solid },
  'solid-v1': { root: 'solid-v1', adapter: '@kairo/solid/v1', plugin: solidV1 },
}

/**
 * Builds one contender for production, by itself, so that it shares no compiled code with another.
 * `portable` adds `@kairo/vite`. `blind` has Solid's JSX draw nothing.
 */
export async function bundle({ entry, host = 'vue', legacy, portable, blind }) {
  const { root, adapter, plugin, vue } = hosts[host]
  const options = blind && { solid: { moduleName: here('src/components/solid-blind.ts') } }
  const { output } = await build({
    configFile: false,
    root: here(root),
    logLevel: 'error',
    plugins: [portable && kairo({ host: vue ? 'vue' : host }), plugin(options)],
    resolve: {
      dedupe: ['vue', 'solid-js'],
      alias: {
        ...(vue && { vue: installed(`${vue}/dist/vue.runtime.esm-bundler.js`) }),
        '#adapter': installed(adapter),
        kairo: installed(legacy ? 'kairo' : '@kairo/engine'),
      },
    },
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input: here(entry), preserveEntrySignatures: 'strict' },
    },
  })
  return output[0].code
}

/** Our contender on each engine. */
export const ours = (entry, host, options) => ({
  kairo: { entry, host, ...options },
  'kairo on 0.4.0': { entry, host, ...options, legacy: true },
})
