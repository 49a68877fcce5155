import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import solid from '@solidjs/vite-plugin'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { build } from 'vite'
import solidV1 from '../../solid-v1/plugin.js'

export const here = (path) => join(import.meta.dirname, '../..', path)
const installed = (name) => fileURLToPath(import.meta.resolve(name))

const hosts = {
  vue: { root: '.', adapter: '@kairo/vue', plugin: vueJsx },
  solid: { root: '.', adapter: '@kairo/solid', plugin: solid },
  'solid-v1': { root: 'solid-v1', adapter: '@kairo/solid/v1', plugin: solidV1 },
}

/** Builds one contender for production, by itself, so that it shares no compiled code with another. */
export async function bundle({ entry, host = 'vue', legacy }) {
  const { root, adapter, plugin } = hosts[host]
  const { output } = await build({
    configFile: false,
    root: here(root),
    logLevel: 'error',
    plugins: [plugin()],
    resolve: {
      dedupe: ['vue', 'solid-js'],
      alias: {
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
export const ours = (entry, host) => ({
  kairo: { entry, host },
  'kairo on 0.4.0': { entry, host, legacy: true },
})
