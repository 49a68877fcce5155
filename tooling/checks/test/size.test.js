import { expect, test } from 'vitest'
import { bundle, measureSize, programs } from '../size.js'

test.each(Object.entries(programs))('%s is within its budget', async (_, program) => {
  expect(await measureSize(program)).toBeLessThanOrEqual(program.budget)
})

test('a counter pulls in no tasks, streams or scopes', async () => {
  const heavy = /The task was cancelled|\.listen\(|Not inside a scope/g
  const found = async (names) =>
    new Set((await bundle(`export ${names} from '@kairo/engine'`)).match(heavy)).size
  expect([await found('{ mutable, computed, transaction }'), await found('*')]).toEqual([0, 3])
})

test('an adapter brings no root, injection or setup that is not imported', async () => {
  const marks = /kairo\.root|\.subscribe&&|inSetup/g
  const found = async (names) =>
    [...new Set((await bundle(`export { ${names} } from '@kairo/vue'`)).match(marks))].join()
  expect([await found('withKairo'), await found('kairoApp'), await found('useInject')]).toEqual([
    'inSetup',
    'kairo.root',
    '.subscribe&&',
  ])
})

test('Vue Devtools is absent from a production bundle', async () => {
  const has = async (mode) =>
    /kairo-stores|__VUE_DEVTOOLS/.test(await bundle("export * from '@kairo/store/vue'", mode))
  expect([await has('development'), await has('production')]).toEqual([true, false])
})

test('persistence brings no storage that is not imported', async () => {
  const found = async (names) =>
    new Set(
      (await bundle(`export ${names} from '@kairo/store/persist'`)).match(
        /indexedDB\.open|Max-Age/g,
      ),
    ).size
  expect([await found('{ persistence }'), await found('*')]).toEqual([0, 2])
})

test('a store brings nothing of the Pinia entry', async () => {
  const has = async (entry) =>
    /from ?"vue"|\$pinia|linkHosts ?=/.test(await bundle(`export * from '${entry}'`))
  expect([await has('@kairo/store'), await has('@kairo/store/pinia')]).toEqual([false, true])
})

test("the Pinia entry brings the store's trackers only for a plugin that looks inside", async () => {
  const pinia = "export * from '@kairo/store/pinia'\n"
  const has = async (code) => /getOrInsertComputed|copyWithin/.test(await bundle(code))
  const withUndo = `${pinia}export * from '@kairo/store/undo'`
  expect([await has(pinia), await has(withUndo)]).toEqual([false, true])
})

test('the code for kairo 0.4.0 is left out on the engine, and its second graph with no store', async () => {
  const marks = /injections_bloom|A getter depends on itself|\bE35\b/g
  const found = async (code, withPlugin) =>
    new Set((await bundle(code, 'production', withPlugin)).match(marks)).size
  const adapter = "export * from '@kairo/vue'\n"
  const store = `${adapter}export { defineStore } from '@kairo/store'`
  expect([
    await found(store, true),
    await found(adapter, false),
    await found(store, false),
  ]).toEqual([0, 1, 2])
})
