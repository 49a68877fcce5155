// Builds apps/ui by the manual's recipe, and uses the package in an app of each host.

import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { collectProblems, launchBrowser } from '@kairo/config/browser'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { keyboardSuite } from '../library/keyboard-suite.js'
import { Folder, workspace } from '../support/folder.js'
import { Project } from '../support/project.js'
import { sample } from '../support/samples.js'

const PAGE = 'docs/libraries.md'
const TARBALL = 'my-ui-1.0.0.tgz'
const TOOLS = {
  vue: { vue: '3.5', '@vitejs/plugin-vue': '6', 'vue-tsc': '3' },
  solid: { 'solid-js': '2', '@solidjs/web': '2', '@solidjs/vite-plugin': '3' },
  'solid-v1': { 'solid-js': '1.9', 'vite-plugin-solid': '2' },
}

const browser = await launchBrowser()
const library = new Folder()
afterAll(() => Promise.all([browser.close(), library.remove()]))

let buildOutput
beforeAll(async () => {
  library.copy(inject('tarballs'), 'vendor')
  library.copy(join(workspace, 'apps/ui/src'), 'src')
  for (const file of ['package.json', 'vite.config.js', 'tsconfig.json'])
    library.write(file, sample(PAGE, file).replace(`// ${file}\n`, ''))
  buildOutput = await library.run(`set -e\n${sample(PAGE, 'Build and pack')}`)
})

test('the recipe builds with no warning, and the package passes publint', async () => {
  expect(buildOutput).not.toMatch(/warn(?! deprecated)|\[plugin|ERESOLVE/i)
  const publint = join(import.meta.dirname, '../node_modules/.bin/publint')
  expect(await library.run(`"${publint}" --strict ${TARBALL}`)).toContain('All good')
})

async function createApp(app, host) {
  const adapt = (text) => app.adapt(text).replaceAll('my-ui/solid', `my-ui/${host}`)
  for (const folder of ['shared', app.framework]) {
    const cwd = join(import.meta.dirname, '../library', folder)
    for (const file of globSync('**/*.*', { cwd }))
      app.write(file, adapt(readFileSync(join(cwd, file), 'utf8')))
  }
  const example = host === 'vue' ? 'src/Confirm.vue' : 'src/Confirm.tsx'
  app.write(example, adapt(sample(PAGE, example)))
  const jsx = host === 'vue' ? '"vue"' : '"@solidjs/web"'
  app.write('tsconfig.json', adapt(sample(PAGE, 'tsconfig.json').replace('"@kairo/jsx"', jsx)))
  const devDependencies = { ...TOOLS[host], vite: '8', typescript: '6' }
  app.write('package.json', JSON.stringify({ type: 'module', devDependencies }))
  app.copy(inject('tarballs'), 'vendor')
  app.copy(join(library.path, TARBALL), TARBALL)
  await app.follow(PAGE, 'Install in an app')
}

async function visit(url) {
  const page = await browser.newPage()
  const problems = collectProblems(page)
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  page.setDefaultTimeout(120_000)
  await page.addInitScript(() => {
    // Parsing ends before any module runs.
    const keep = () => (window.served = [...document.querySelectorAll('main *')])
    document.addEventListener('readystatechange', keep, { once: true })
  })
  await page.goto(url)
  await page.locator('body[data-ready]').waitFor({ state: 'attached' })
  return page
}

describe.each(Object.keys(TOOLS))('in a %s app with no plugin of ours', (host) => {
  const app = new Project(host, 'npm')
  const urls = {}
  afterAll(() => app.remove())
  beforeAll(async () => {
    await createApp(app, host)
    await app.exec(`vite build --ssr src/server.${host === 'vue' ? 'ts' : 'tsx'} --outDir ssr`)
    await app.exec('vite build')
    ;[urls.preview, urls.dev] = await Promise.all([app.serve('preview'), app.serve('dev')])
  })

  test('right uses type-check, and wrong ones do not', async () => {
    expect(await app.exec(app.checker)).toBe('')
  })

  test.each(['dev', 'preview'])("hydration keeps the server's elements: vite %s", async (name) => {
    const page = await visit(urls[name])
    const served = await page.evaluate(() => window.served.map((node) => node.isConnected))
    expect(served.length).toBeGreaterThan(60)
    expect(served).not.toContain(false)
  })

  describe('hydrated, in development', () => {
    keyboardSuite(() => visit(urls.dev))
  })
  describe('built, rendered in the browser', () => {
    keyboardSuite(() => visit(`${urls.preview}?fresh`))
  })
})

describe('in a Solid app that uses kairo itself', () => {
  /** The dialog opens in an effect, which fails where there are two copies of kairo. */
  async function expectDialogToOpen(from, config) {
    const app = new Project('solid', 'npm')
    onTestFinished(() => app.remove())
    await createApp(app, 'solid')
    app.write('one-copy.js', sample(PAGE, 'one-copy.js, to spread into your Vite config'))
    app.write(
      'src/App.tsx',
      `import { KairoApp } from '${from.adapter}'
      import { Dialog } from '${from.library}'
      export const App = () => <KairoApp><Dialog open title="Hello" /></KairoApp>`,
    )
    app.write('vite.config.js', config(app.read('vite.config.js')))
    const page = await visit(await app.serve('dev'))
    await expect.poll(() => page.locator('dialog:modal').innerText()).toBe('Hello')
  }

  test("the manual's settings keep kairo to one copy", async () => {
    await expectDialogToOpen({ adapter: '@kairo/solid', library: 'my-ui/solid' }, (config) =>
      config.replace('export default {', "import settings from './one-copy.js'\n$& ...settings,"),
    )
  })

  test('so does our plugin, and a portable file imports the bare name', async () => {
    const plugin = pathToFileURL(join(library.path, 'node_modules/@kairo/vite/dist/index.js'))
    await expectDialogToOpen(
      { adapter: '@kairo/jsx', library: 'my-ui' },
      (config) => `import kairo from '${plugin}'\n${config.replace('plugins: [', '$&kairo(), ')}`,
    )
  })
})
