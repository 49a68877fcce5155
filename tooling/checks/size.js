import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildProgram } from './support/build-program.ts'

const from = (entry, names) => `export { ${names} } from '${entry}'\n`
const counter = (entry) => from(entry, 'withKairo') + from('kairo', 'mutable')
const app = (entry, root) =>
  from(entry, `withKairo, ${root}, useInject`) +
  from('kairo', 'mutable, computed, effect, provide, inject')
const vue = app('@kairo/vue', 'kairoApp')
const store = from('@kairo/vue', 'kairoApp') + from('@kairo/store', 'defineStore')
const persisted = (more = '') =>
  `${store}export { persistence, ${more} } from '@kairo/store/persist'`

/** What users import, with the bytes it may add to `base`. The engine counts; the framework does not. */
export const programs = {
  'the engine alone: mutable, computed': { code: from('kairo', 'mutable, computed'), budget: 3500 },
  'Vue: withKairo, mutable': { code: counter('@kairo/vue'), budget: 9900 },
  'Vue: with kairoApp, useInject, computed, effect, provide, inject': { code: vue, budget: 11_400 },
  'Solid 2: the same': { code: app('@kairo/solid', 'KairoApp'), budget: 12_200 },
  'Solid 1.9: the same': { code: app('@kairo/solid/v1', 'KairoApp'), budget: 11_300 },
  'Vue: kairoApp, defineStore': { code: store, budget: 18_300 },
  'persistence adds': { code: persisted(), base: store, budget: 13_000 },
  'its IndexedDB storage adds': {
    code: persisted('indexedDBStorage'),
    base: persisted(),
    budget: 700,
  },
  'its cookie storage adds': { code: persisted('cookieStorage'), base: persisted(), budget: 1700 },
  'undo adds': { code: `${store}export * from '@kairo/store/undo'`, base: store, budget: 3400 },
  'the Pinia entry: createPinia, defineStore': {
    code: "export { createPinia, defineStore } from '@kairo/store/pinia'",
    budget: 17_100,
  },
}

/** `code` as a user's production build would have it, with `@kairo/vite` and the engine. */
export async function bundle(code, mode = 'production', withPlugin = true) {
  const output = await buildProgram(code, withPlugin, {
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    resolve: { alias: { kairo: fileURLToPath(import.meta.resolve('@kairo/engine')) } },
    build: { rolldownOptions: { external: /^(vue$|solid-js|@solidjs)/ } },
  })
  return output.map((chunk) => chunk.code).join('')
}

export async function measureSize({ code, base }) {
  const bytes = async (source) => gzipSync(await bundle(source), { level: 9 }).length
  return (await bytes(code)) - (base ? await bytes(base) : 0)
}
