import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const vue = "export { kairoApp, withKairo, useInject } from '@kairo/vue'\n"
const solid = (entry) => `export { KairoApp, withKairo, useInject } from '${entry}'\n`
const store = `${vue}export { defineStore } from '@kairo/store'\n`
const persisted = (more = '') =>
  `${store}export { persistence, ${more} } from '@kairo/store/persist'`

/** What users import, with the bytes it may add to `base`. The framework and kairo are left out. */
export const programs = {
  'Vue: root, withKairo, useInject': { code: vue, budget: 4600 },
  'Solid 2: the same': { code: solid('@kairo/solid'), budget: 4700 },
  'Solid 1.9: the same': { code: solid('@kairo/solid/v1'), budget: 4700 },
  'a store adds': { code: store, base: vue, budget: 9000 },
  'persistence adds': { code: persisted(), base: store, budget: 13_800 },
  'its IndexedDB storage adds': {
    code: persisted('indexedDBStorage'),
    base: persisted(),
    budget: 800,
  },
  'its cookie storage adds': { code: persisted('cookieStorage'), base: persisted(), budget: 1600 },
  'undo adds': { code: `${store}export * from '@kairo/store/undo'`, base: store, budget: 2700 },
  'the Pinia entry: createPinia, defineStore': {
    code: "export { createPinia, defineStore } from '@kairo/store/pinia'",
    budget: 21_800,
  },
  'the engine: mutable, computed': {
    code: "export { mutable, computed } from '@kairo/engine'",
    budget: 3200,
  },
}

/** `code` as a user's production build would have it. */
export async function bundle(code, mode = 'production') {
  const input = join(import.meta.dirname, 'program.js')
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? code : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'strict',
        external: /^(kairo$|vue$|solid-js|@solidjs)/,
      },
    },
  })
  return output.map((chunk) => chunk.code).join('')
}

export async function measureSize({ code, base }) {
  const bytes = async (source) => gzipSync(await bundle(source), { level: 9 }).length
  return (await bytes(code)) - (base ? await bytes(base) : 0)
}
