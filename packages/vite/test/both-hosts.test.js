import { collectProblems, launchBrowser } from '@kairo/config/browser'
import solid from '@solidjs/vite-plugin'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { build, createServer, preview } from 'vite'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import kairo from '../dist/index.js'
import { createProject } from './project.js'

const browser = await launchBrowser()
afterAll(() => browser.close())

const parts = (label) => `import { withKairo } from '@kairo/jsx'
import { mutable } from 'kairo'
import { count, setCount } from '../state'

export const Shared = withKairo(() => () => <button onClick={() => setCount(count.value + 1)}>{count.value}</button>)
export const Own = withKairo(() => {
  const [n, setN] = mutable<number>(0)
  return () => <a onClick={() => setN(n.value + 1)}>own{n.value}</a>
})
export function Label({ host }: { host: string }) {
  return <b>${label} {host}</b>
}`

const files = {
  'index.html':
    '<link rel="icon" href="data:,"><p id="vue"></p><p id="solid"></p><script type="module" src="/main.ts"></script>',
  'main.ts': "import './vue'; import './solid/main'",
  'state.ts': "import { mutable } from 'kairo'; export const [count, setCount] = mutable(0)",
  'ui/index.ts': "export * from './App'",
  'ui/parts.tsx': parts('in'),
  'ui/App.tsx': `import { For } from '@kairo/jsx'
    import { Label, Own, Shared } from './parts'
    export const App = (props: { host: string }) => <><For each={[props.host]}>{(host) => <Label host={host} />}</For> <Shared /> <Own /></>`,
  'vue.tsx': `import { createApp } from 'vue'
    import { App } from './ui'
    createApp(() => <App host="Vue" />).mount('#vue')`,
  'solid/main.tsx': `import { render } from '@solidjs/web'
    import { App } from '../ui'
    render(() => <App host="Solid" />, document.querySelector('#solid')!)`,
}

const plugins = () => [kairo({ solid: 'solid/**' }), vueJsx(), solid()]

async function visit(server) {
  onTestFinished(() => server.close())
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const problems = collectProblems(page)
  await page.goto(server.resolvedUrls.local[0])
  const shows = (...texts) =>
    expect.poll(() => page.locator('p').allTextContents(), { timeout: 30_000 }).toEqual(texts)
  for (const selector of ['#vue button', '#solid button', '#solid a']) await page.click(selector)
  await shows('in Vue 2 own0', 'in Solid 2 own1')
  return { problems, shows }
}

test('a built page runs one portable file in both frameworks, on one copy of its state', async () => {
  const { config } = createProject(files)
  await build({ ...config, plugins: plugins() })
  const { problems } = await visit(await preview({ ...config, preview: { port: 0 } }))
  expect(problems).toEqual([])
})

test('in development, an edit reloads both, and in Solid only the component that changed', async () => {
  // The frameworks' plugins turn hot reload off under vitest.
  vi.stubEnv('NODE_ENV', 'development')
  vi.stubEnv('VITEST', undefined)
  onTestFinished(() => vi.unstubAllEnvs())
  const { config, write } = createProject(files)
  const server = await createServer({ ...config, plugins: plugins(), server: { port: 0 } })
  const { problems, shows } = await visit(await server.listen())
  for (const label of ['with', 'on']) {
    write('ui/parts.tsx', parts(label))
    await shows(`${label} Vue 2 own0`, `${label} Solid 2 own1`)
  }
  expect(problems).toEqual([])
})
