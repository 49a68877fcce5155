import { existsSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createBuilder } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import library from '../dist/library.js'
import { createProject } from './project.js'

const manifest = (name, peers) =>
  JSON.stringify({
    name,
    type: 'module',
    exports: { '.': './dist/index.js', './vue': './v', './solid': './s', './solid-v1': './s1' },
    peerDependencies: { '@kairo/jsx': '*', kairo: '*', ...peers },
  })

const compilerOptions = {
  target: 'ESNext',
  module: 'Preserve',
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  jsx: 'preserve',
  jsxImportSource: '@kairo/jsx',
}

const ICONS = {
  'node_modules/icons/package.json': manifest('icons'),
  'node_modules/icons/dist/index.d.ts': 'export declare const Icon: () => any',
}

function createLibrary(files) {
  const { root, config, write } = createProject({
    'package.json': manifest('cards'),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    ...files,
  })
  return {
    write,
    dist: join(root, 'dist'),
    read: (file) => readFileSync(join(root, 'dist', file), 'utf8'),
    async build(...plugins) {
      const builder = await createBuilder({ ...config, plugins: [library(), ...plugins] })
      await builder.buildApp()
    },
  }
}

test('every entry has its own imports, lazy chunks and component types', async () => {
  const { build, dist, read } = createLibrary({
    ...ICONS,
    'package.json': manifest('cards', { icons: '*' }),
    'dist/stale.js': '',
    'src/index.ts': `
      import { lazy } from '@kairo/jsx'
      export * from './parts'
      export { default } from './Card'
      export const Chart = lazy(() => import('./Chart'))`,
    'src/Chart.tsx': `import type {} from '@kairo/jsx'\nexport default () => <canvas />`,
    'src/Card.tsx': `
      import type { Children } from '@kairo/jsx'
      import { Icon } from 'icons'
      export default function Card({ title }: { title: Children }) { return <p><Icon />{title}</p> }`,
    'src/parts/size.d.ts': 'export type Size = 1 | 2',
    'src/parts/index.tsx': `
      import type {} from '@kairo/jsx'
      import type { Size } from './size'
      export { Icon } from 'icons'
      export const Gap = (props: { size: Size }) => <hr data-size={props.size} />
      export function Theme() { return { dark: true } }`,
    'src/parts/index.test.ts': 'export {}',
  })
  await build()

  for (const [host, extension] of Object.entries({ vue: 'js', solid: 'jsx', 'solid-v1': 'jsx' })) {
    const code = read(`${host}/index.${extension}`)
    expect(code).toContain(`from "icons/${host}"`)
    expect(read(`${host}/${/import\("(.*?)"\)/.exec(code)[1]}`)).toContain('canvas')
    const component = `import("@kairo/jsx/${host}").Component`
    expect(read(`${host}/index.d.ts`)).toContain('export * from "./parts/index.js"')
    expect(read(`${host}/Card.d.ts`)).toContain(`declare const Card: ${component}<{`)
    expect(read(`${host}/Chart.d.ts`)).toContain(`_default: ${component}<{}>`)
    const parts = read(`${host}/parts/index.d.ts`)
    expect(parts).toContain(`Gap: ${component}<{`)
    expect(parts).toContain('declare function Theme()')
    expect(parts).toContain(`from "icons/${host}"`)
    expect(globSync('*', { cwd: join(dist, host, 'parts') }).sort()).toEqual([
      'index.d.ts',
      'size.d.ts',
    ])
  }
  expect(existsSync(join(dist, 'stale.js'))).toBe(false)
  await expect(import(pathToFileURL(join(dist, 'index.js')).href)).rejects.toThrow(
    "Import 'cards/vue', 'cards/solid' or 'cards/solid-v1'.",
  )
})

test('--watch follows code and types', async () => {
  const { build, read, write } = createLibrary({
    'src/index.ts': "export type * from './size'\nexport const label = 'old'",
    'src/size.ts': 'export type Size = 1',
  })
  await build({
    name: 'watch',
    config: () => ({ build: { watch: {} } }),
    buildApp: {
      order: 'pre',
      async handler(builder) {
        const start = builder.build.bind(builder)
        builder.build = async (environment) => {
          const watcher = await start(environment)
          onTestFinished(() => watcher.close())
        }
      },
    },
  })
  const shows = (file, text) => expect.poll(() => read(file), { timeout: 50_000 }).toContain(text)
  await shows('index.d.ts', 'export')
  write('src/size.ts', 'export type Size = 2')
  await shows('solid/size.d.ts', '= 2')
  write('src/index.ts', "export const label = 'new'")
  await shows('solid/index.jsx', 'new')
})

test.each([
  [
    'a bare package.json',
    { 'package.json': '{}' },
    /Add to .*"type": "module".*"solid":.*"kairo"/s,
  ],
  ['no entry', { 'src/main.ts': '' }, 'has no src/index.ts'],
  ['a type error', { 'src/index.ts': 'export const a: 1 = 2' }, /src\/index.ts\(1,14\): error/],
  [
    'a portable library that it would bundle',
    { ...ICONS, 'src/index.ts': "export { Icon } from 'icons'" },
    /imports icons.*Add it to peerDependencies/,
  ],
])('%s stops the build with the cause', async (_, files, message) => {
  await expect(createLibrary(files).build()).rejects.toThrow(message)
})
