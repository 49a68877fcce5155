// An app written for Pinia is run on Pinia, and then moved by the steps of docs/pinia.md.

import { join } from 'node:path'
import { collectProblems, launchBrowser } from '@kairo/config/browser'
import { afterAll, afterEach, expect, inject, onTestFinished, test } from 'vitest'
import { Folder } from '../support/folder.js'
import { sample } from '../support/samples.js'

const step = (name) => sample('docs/pinia.md', name)

const app = new Folder()
const browser = await launchBrowser()
const page = await browser.newPage()
const problems = collectProblems(page)
let url

afterEach(() => expect(problems.splice(0)).toEqual([]))
afterAll(async () => {
  await browser.close()
  app.remove()
})

const exec = (command) => app.run(`node_modules/.bin/${command}`)
const edit = (file, change) => app.write(file, change(app.read(file)))
const shows = (selector, text) => expect.poll(() => page.textContent(selector)).toBe(text)
const click = (name) => page.getByRole('button', { name }).click()

/** Signs in and fills the cart, from empty storage. */
async function expectAppToWork() {
  await page.goto(`${url}account`)
  await shows('h1', 'A visitor at /')
  await click('Add tea')
  await shows('output', '1 for 4.00')
  await click('Sign in')
  await click('Add tea')
  await page.getByLabel('Note').fill('No milk')
  await page.getByLabel('Theme').fill('dark')
  await click('Check out')
  await shows('output', 'Ada owes 6')
  await expect.poll(() => page.title()).toBe('Ada at /account')
  return page.evaluate(() => ({ ...localStorage }))
}

/** The types that `pinia` exports, as TypeScript resolves it in the app. */
async function exportedTypes() {
  app.write(
    'exports.cjs',
    `const ts = require('typescript')
    const { options } = ts.convertCompilerOptionsFromJson(require('./tsconfig.json').compilerOptions, __dirname)
    const { resolvedFileName: file } = ts.resolveModuleName('pinia', __filename, { ...options, pathsBasePath: __dirname }, ts.sys).resolvedModule
    const program = ts.createProgram([file], { noLib: true, noResolve: true })
    const checker = program.getTypeChecker()
    const names = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(({ name }) => name)
    console.log(JSON.stringify({ file, names: names.sort() }))`,
  )
  return JSON.parse(await app.run('node exports.cjs'))
}

let onPinia

test('the app type-checks and works on Pinia', async () => {
  app.copy(join(import.meta.dirname, '../pinia-app'), '.')
  app.write('package.json', '{ "private": true, "type": "module" }')
  await app.run(
    'npm install vue@3.5 pinia@4.1 vue-router@5 @vueuse/core@15 pinia-plugin-persistedstate@4 @pinia/testing@2 vite@8 @vitejs/plugin-vue@6 typescript@6 vue-tsc@3 vitest@5',
  )
  expect(await exec('vue-tsc')).toBe('')
  await exec('vite build')
  url = await app.serve('preview')
  onPinia = { stored: await expectAppToWork(), types: await exportedTypes() }
})

test('under the alias it opens what Pinia stored, and works as it did', async () => {
  app.copy(inject('tarballs'), 'vendor')
  expect(await app.run(`set -e\n${step('Swap the packages')}`)).not.toMatch(/ERESOLVE/)
  app.write('vite.config.ts', step('vite.config.ts'))
  const paths = /"paths".*/.exec(step('tsconfig.json'))[0]
  edit('tsconfig.json', (text) => text.replace('"strict"', `${paths} "strict"`))
  // @pinia/testing has Pinia as a peer, which must not be what passes.
  await app.run('rm -rf node_modules/pinia')

  expect(await exec('vue-tsc')).toBe('')
  const types = await exportedTypes()
  expect([types.file, types.names]).toEqual([
    expect.stringContaining('@kairo'),
    onPinia.types.names,
  ])
  expect(await exec('vitest run')).toMatch(/Tests +1 passed/)

  await exec('vite build')
  await page.goto(`${url}account`)
  await shows('output', 'Ada owes 6')
  expect(await page.getByLabel('Theme').inputValue()).toBe('dark')
  await page.evaluate(() => localStorage.clear())
  expect(await expectAppToWork()).toEqual(onPinia.stored)
})

test('a Solid component shares its stores, and kairo undoes them', async () => {
  await app.run(`set -e\n${step('Add Solid')}`)
  edit(
    'vite.config.ts',
    (text) =>
      `import solid from '@solidjs/vite-plugin'\n${text.replace('vue()', "vue(), solid({ include: 'src/solid/**' })")}`,
  )
  for (const file of ['src/solid/badge.tsx', 'src/pinia.ts']) app.write(file, step(file))
  edit('src/main.ts', (text) => text + step('At the end of src/main.ts'))
  edit('src/stores/cart.ts', (text) => text.replace('persist: true', 'persist: true, undo: true'))
  edit('src/pages/Shop.vue', (text) =>
    text
      .replace('<output>', '<button @click="cartStore.$undo()">Undo</button><output>')
      .replace('{ ...mapState', '{ ...mapStores(useCart), ...mapState')
      .replace('mapState,', 'mapState, mapStores,'),
  )
  expect(await exec('vue-tsc')).toBe('')
  await exec('vite build')

  await page.goto(url)
  await shows('aside', 'Tea at 4Tea at 46')
  await page.click('aside button')
  await shows('output', '2 for 7.00')
  await click('Add tea')
  await shows('aside', 'Tea at 5Tea at 4Tea at 410')
  await click('Undo')
  await shows('aside', 'Tea at 5Tea at 47')
  await page.reload()
  await shows('aside', 'Tea at 5Tea at 47')
})

test('in development, an edit to a store reaches both frameworks and keeps the state', async () => {
  await page.goto(await app.serve('dev'))
  await click('Add tea')
  await shows('aside b', '4')
  await page.evaluate(() => (window.sameLoad = true))
  edit('src/stores/cart.ts', (text) => text.replace('? 1 : 0', '? 1 : 2'))
  await shows('aside b', '2')
  await shows('output', '1 for 2.00')
  edit('src/stores/auth.ts', (text) => text.replace('A visitor', 'A guest'))
  await shows('h1', 'A guest at /')
  await click('Sign in')
  await shows('aside b', '3')
  expect(await page.evaluate(() => window.sameLoad)).toBe(true)
})

test('a Node script runs stores and their effects with no adapter', async () => {
  const folder = new Folder()
  onTestFinished(() => folder.remove())
  folder.copy(inject('tarballs'), 'vendor')
  folder.write('package.json', '{ "private": true, "type": "module" }')
  folder.write(
    'script.js',
    `import { createKairo, defineStore, state } from '@kairo/store'
    import { effect } from 'kairo'
    const useCounter = defineStore('counter', () => {
      const count = state(0)
      const double = count.map((n) => n * 2)
      effect(() => double.watch((n) => console.log('double', n)))
      return { count, double, add: () => count.value++ }
    })
    const root = createKairo()
    const counter = useCounter(root)
    counter.add()
    const stop = root.start()
    counter.add()
    stop()
    counter.add()
    console.log('last', counter.double)`,
  )
  for (const kairo of ['kairo@0.4', 'kairo@file:vendor/kairo-engine-1.0.0.tgz']) {
    await folder.run(
      `npm install ${kairo} ./vendor/kairo-adapter-core-1.0.0.tgz ./vendor/kairo-store-1.0.0.tgz`,
    )
    expect(await folder.run('node script.js')).toBe('double 4\nlast 6\n')
  }
  expect(await folder.run('ls node_modules node_modules/@kairo')).not.toMatch(/^(vue|solid)/m)
})
