import { SourceMap } from 'node:module'
import solid from '@solidjs/vite-plugin'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { build, createServer, resolveConfig } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import kairo from '../dist/index.js'
import { createProject } from './project.js'

const hosts = { vue: vueJsx, solid }

const CARD = `import { withKairo } from '@kairo/jsx'

export const Card = withKairo<{ user: { name: string } }>(() => ({ user }) => {
  const name = user.name
  return <p className={markerInJSX(name)}>{name}</p>
})

export const Unused = ({ a }: { a: string }) => <i title="unused">{a}</i>
`

async function bundle(files, plugins) {
  const { root, config } = createProject(files)
  const warnings = []
  const { output } = await build({
    ...config,
    plugins,
    build: {
      write: false,
      minify: false,
      sourcemap: true,
      rolldownOptions: {
        input: `${root}/main.ts`,
        preserveEntrySignatures: 'strict',
        external: /^(kairo$|vue$|solid-js|@solidjs|@kairo\/jsx\/)/,
        onwarn: ({ message }) => warnings.push(message),
      },
    },
  })
  return { code: output[0].code, map: output[0].map, warnings }
}

const withCard = { 'main.ts': "export { Card } from './Card'", 'Card.tsx': CARD }

describe.each(Object.keys(hosts))('with the plugin for %s', (host) => {
  const plugins = () => [kairo(), hosts[host]()]

  test('the host is detected, and a component that nothing imports is dropped', async () => {
    const { code, warnings } = await bundle(withCard, plugins())
    expect(code).toContain(`"@kairo/jsx/${host}"`)
    expect([code.includes('unused'), warnings]).toEqual([false, []])
  })

  test('the order of the plugins does not matter', async () => {
    const body = async (list) => (await bundle(withCard, list)).code.replace(/^\/\/.*/gm, '')
    expect(await body(plugins().reverse())).toBe(await body(plugins()))
  })

  test('the source map leads back to the line and column as written', async () => {
    const { code, map } = await bundle(withCard, plugins())
    const lines = code.split('\n')
    const line = lines.findIndex((text) => text.includes('markerInJSX'))
    const entry = new SourceMap(map).findEntry(line, lines[line].indexOf('markerInJSX'))
    expect(entry.originalSource).toMatch(/Card\.tsx$/)
    expect(CARD.split('\n')[entry.originalLine].slice(entry.originalColumn)).toMatch(/^markerInJSX/)
  })

  test('a warning has the file and the line', async () => {
    const files = {
      'main.ts': "export * from './ui/A'",
      'ui/A.tsx': "import '@kairo/jsx'\nexport const A = () => <p dangerouslySetInnerHTML={h} />",
    }
    const { warnings } = await bundle(files, plugins())
    expect(warnings).toEqual([
      expect.stringMatching(/ui\/A\.tsx:2:27: `dangerouslySetInnerHTML` works only in React/),
    ])
  })

  test('a file that only mentions the package is left as it is', async () => {
    const files = {
      'main.ts': "export * from './A'",
      'A.tsx': "// Not from '@kairo/jsx'.\nexport const A = ({ a }) => <p className={a} />",
    }
    const body = async (list) => (await bundle(files, list)).code.replace(/^\/\/.*/gm, '')
    expect(await body(plugins())).toBe(await body([hosts[host]()]))
  })

  test('the pragma alone makes a file portable', async () => {
    const files = {
      'main.ts': "export * from './A'",
      'A.tsx': '/** @jsxImportSource @kairo/jsx */\nexport const A = () => <p />',
    }
    expect((await bundle(files, plugins())).code).toContain(`"@kairo/jsx/${host}/runtime"`)
  })
})

test.each([
  ['no framework', () => [kairo()], /add @vitejs\/plugin-vue-jsx for Vue/],
  ['both frameworks', () => [kairo(), vueJsx(), solid()], /kairo\(\{ solid: /],
])('with %s, a portable file gets an error that says what to add', async (_, plugins, message) => {
  await expect(bundle(withCard, plugins())).rejects.toThrow(message)
})

test('a server bundles kairo and all that imports it, whatever another plugin has listed', async () => {
  const manifest = (fields) => JSON.stringify({ type: 'module', ...fields })
  const { config } = createProject({
    'package.json': manifest({ dependencies: { '@kairo/solid': '*', ui: '*' } }),
    'node_modules/ui/package.json': manifest({ peerDependencies: { kairo: '*' } }),
  })
  const plugins = [kairo(), solid({ ssr: true })]
  const { external, noExternal } = (await resolveConfig({ ...config, plugins }, 'serve'))
    .environments.ssr.resolve
  expect(external.filter((name) => name.includes('kairo'))).toEqual([])
  expect(noExternal).toEqual(expect.arrayContaining(['kairo', /^@kairo\//, 'ui']))
})

test('a syntax error names its file and line', async () => {
  const files = { ...withCard, 'Card.tsx': "import '@kairo/jsx'\nexport const Card = () => <p>" }
  await expect(bundle(files, [kairo(), vueJsx()])).rejects.toThrow(/Card\.tsx.*\(2:\d+\)/)
})

test('a mistaken option is refused', () => {
  expect(() => kairo({ host: 'react' })).toThrow(/no host named "react"/)
  expect(() => kairo({ hosts: 'vue' })).toThrow(/no option "hosts"/)
})

test('without the plugin, a portable file gets an error that says what to add', async () => {
  const { config } = createProject(withCard)
  const server = await createServer({
    ...config,
    plugins: [vueJsx()],
    server: { middlewareMode: true, ws: false },
  })
  onTestFinished(() => server.close())
  await expect(server.ssrLoadModule('/main.ts')).rejects.toThrow(
    /Install @kairo\/vite, and put kairo\(\) ahead/,
  )
})
