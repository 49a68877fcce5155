import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { CODES } from '../../../packages/vite/src/errors/codes.ts'
import { buildProgram, input } from '../support/build-program.ts'
import { Folder, workspace } from '../support/folder.js'
import { readPage } from '../support/samples.js'

const built = (file) => join(workspace, 'packages', file.replace('/', '/dist/') + '.js')

async function bundle(code, { env = 'production', plugin = true, engine = true, ...more } = {}) {
  vi.stubEnv('NODE_ENV', env)
  onTestFinished(() => vi.unstubAllEnvs())
  const [chunk] = await buildProgram(code, plugin, {
    resolve: { alias: engine ? { kairo: built('engine/index') } : {} },
    ssr: { noExternal: true },
    build: {
      minify: false,
      rolldownOptions: { external: engine ? [] : /^(kairo$|vue$|solid-js|@solidjs)/ },
      ...more,
    },
  })
  return chunk
}

test('the docs explain every code, and no other', () => {
  const explained = readPage('docs/errors.md').matchAll(/^\| (E\d+) +\| \S.*\| \S.*\|$/gm)
  expect([...explained].map(([, code]) => code).sort()).toEqual(Object.keys(CODES).sort())
})

test('every code is in use, and every error has one, but for those that an app receives', async () => {
  const entries = `engine/index adapter-core/index vue/index solid/index solid/v1 jsx/index
    ${['vue', 'solid', 'solid-v1'].map((host) => `jsx/${host}/index jsx/${host}/runtime`).join(' ')}
    store/index store/integration store/persist store/pinia store/testing store/undo store/vue`
  const program = entries
    .split(/\s+/)
    .map((entry, index) => `export * as entry${index} from ${JSON.stringify(built(entry))}`)
  const { code } = await bundle(program.join('\n'), { engine: false })

  const used = new Set(code.match(/\bE\d+(?=\. See | \(\$\{)/g))
  expect(Object.keys(CODES).filter((each) => !used.has(each))).toEqual([])
  // A text that is left whole needs a line in codes.ts, and one in docs/errors.md.
  const texts = code.matchAll(/(?:\bfail(?:\$\d+)?\(|Error\((?=.\[kairo))["'`](.*)/g)
  const whole = [...texts].map(([, text]) => text).filter((text) => !/\bE\d+\b/.test(text))
  expect(whole.sort()).toEqual([
    expect.stringContaining('[kairo] ${message}'),
    expect.stringContaining('[kairo] Cannot restore'),
    expect.stringContaining('in storage: ${reason}'),
  ])
})

describe('a program', () => {
  const PROGRAM = `
    import { createKairo } from '@kairo/adapter-core'
    import { defineStore, serializeStores } from '@kairo/store'
    import { effect, inject, Token } from 'kairo'

    function caught(run) {
      try {
        run()
      } catch (error) {
        return error
      }
    }
    const useCart = defineStore('cart', { state: () => ({ total: 0 }), getters: { total: () => 1 } })
    const useJob = defineStore('job', { state: () => ({ run() {} }) })
    const root = createKairo()
    const outside = caught(() => effect(() => {}))

    export const errors = {
      outside,
      clash: caught(() => useCart(createKairo())),
      missing: caught(() => createKairo(() => void inject(new Token('Theme')))),
      unsent: caught(() => (useJob(root), serializeStores(root))),
      // A second copy of kairo throws this in a setup.
      copy: caught(() => createKairo(() => { throw outside })),
      own: caught(() => { throw new Error('[kairo] A derived value depends on itself.') }),
    }`
  const SEE = 'See @kairo/vite/dist/errors.md'

  test('built for production throws codes with their values, and its own texts whole', async () => {
    const { code } = await bundle(PROGRAM, { minify: true })
    const { errors } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
    expect(Object.values(errors).map(String)).toEqual([
      `TypeError: [kairo] Not inside a scope. E5. ${SEE}`,
      `Error: [kairo] E29 (cart, total). ${SEE}`,
      `Error: [kairo] E7 (Theme). ${SEE}`,
      `Error: [kairo] E44 (.get("job").run, ${errors.unsent.cause.message}). ${SEE}`,
      expect.stringMatching(/^Error: \[kairo\] E14 \(An effect/),
      'Error: [kairo] A derived value depends on itself.',
    ])
    const named = join(import.meta.dirname, '../node_modules', SEE.slice('See '.length))
    expect(readFileSync(named, 'utf8')).toBe(readPage('docs/errors.md'))
  })

  test.each([
    ['for development', { env: 'development' }],
    ['for a server', { ssr: true }],
    ['as a library', { lib: { entry: input, formats: ['es'] } }],
    ['without the plugin', { plugin: false }],
  ])('built %s keeps the texts', async (_, options) => {
    const { code } = await bundle(PROGRAM, options)
    expect([code.includes('has two members named'), code.includes(SEE)]).toEqual([true, false])
  })

  test('has a source map that leads from a value to its line and column', async () => {
    const { code, map } = await bundle(PROGRAM, { sourcemap: true })
    const lines = code.split('\n')
    const line = lines.findIndex((text) => text.includes('E29 ('))
    const entry = new SourceMap(map).findEntry(line, lines[line].lastIndexOf('key}'))
    const source = map.sourcesContent[map.sources.indexOf(entry.originalSource)]
    expect(source.split('\n')[entry.originalLine].slice(entry.originalColumn)).toMatch(
      /^key}"\. Rename one/,
    )
  })
})

test("another package's texts are left alone", async () => {
  const folder = new Folder()
  onTestFinished(() => folder.remove())
  folder.write('package.json', '{ "name": "@kairo/store-extras" }')
  folder.write('dist/index.js', "export const text = '[kairo] This is not a store.'")
  const { code } = await bundle(
    `export * from ${JSON.stringify(join(folder.path, 'dist/index.js'))}`,
  )
  expect(code).toContain('This is not a store.')
})
