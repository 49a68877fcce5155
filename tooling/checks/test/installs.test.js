import { globSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { collectProblems, launchBrowser } from '@kairo/config/browser'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { Folder } from '../support/folder.js'
import { Project } from '../support/project.js'
import { pages, sample, samplesOf } from '../support/samples.js'

const browser = await launchBrowser()
afterAll(() => browser.close())

async function visit(url) {
  const page = await browser.newPage()
  const problems = collectProblems(page)
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
  await page.goto(url)
  onTestFinished(() => page.close())
  return { page, problems, text: () => page.locator('button').textContent() }
}

async function expectCounterToRun(project) {
  await project.exec('vite build')
  const { page, problems, text } = await visit(await project.serve('preview'))
  await page.click('button')
  await page.click('button')
  await expect.poll(text).toBe('2')
  expect(problems).toEqual([])
}

/** Whether a sample can be compiled for `framework`, once its adapter import has been changed. */
function suits(framework, page, { language, code }) {
  // pinia.test.js follows this page, in a project of its own.
  if (page === 'docs/pinia.md') return false
  const ofVue =
    language === 'vue' || page === 'docs/vue.md' || /'(@?vue|@kairo\/store\/vue)\b/.test(code)
  const ofSolid = page === 'docs/solid.md' || /'(@solidjs|solid-js)/.test(code)
  return /^(tsx?|vue)$/.test(language) && !(framework === 'vue' ? ofSolid : ofVue)
}

describe.each([
  ['vue', 'npm', '0.4.0'],
  ['vue', 'pnpm', 'the engine'],
  ['solid', 'npm', 'the engine'],
  ['solid', 'pnpm', '0.4.0'],
  ['solid-v1', 'npm', '0.4.0'],
  ['solid-v1', 'pnpm', 'the engine'],
])('a new %s project, with %s, on %s', (host, manager, engine) => {
  const project = new Project(host, manager)
  const { framework } = project
  afterAll(() => project.remove())

  test('installs from the tarballs with no peer warning', async () => {
    const output = [
      await project.installTarballs(),
      await project.followQuickStart(),
      await project.follow('docs/testing.md', `Test tools for ${framework}`),
      engine === '0.4.0' ? await project.follow('docs/engine.md', 'Swap in kairo 0.4.0') : '',
    ]
    expect(output.join('\n')).not.toMatch(/ERESOLVE|(unmet|missing|conflicting|with) peer/i)
    const { name } = JSON.parse(project.read('node_modules/kairo/package.json'))
    expect(name).toBe(engine === '0.4.0' ? 'kairo' : '@kairo/engine')
  })

  test('builds and runs the quick start', () => expectCounterToRun(project))

  test('compiles the type tests and the samples of the manual', async () => {
    const types = join(import.meta.dirname, '../types')
    const counter = project.read('src/Counter.tsx')
    onTestFinished(() => rmSync(join(project.path, 'checked'), { recursive: true }))
    for (const file of globSync(`${types}/{shared,${framework}}/*`)) {
      project.write(`checked/types/${basename(file)}`, project.adapt(readFileSync(file, 'utf8')))
    }
    // The integrations' pages show the files of apps/examples, which are run there.
    for (const page of pages.filter((page) => !/nuxt|solid-start|astro/.test(page))) {
      project.write(`checked/${page}/src/Counter.tsx`, counter)
      project.write(`checked/${page}/vite.config.ts`, project.read('vite.config.ts'))
      for (const [index, block] of samplesOf(page).entries()) {
        const file = block.name ?? `src/${index}.${block.language}`
        if (suits(framework, page, block))
          project.write(`checked/${page}/${file}`, project.adapt(block.code))
      }
    }
    expect(await project.exec(project.checker)).toBe('')
  })

  test("passes the manual's tests", async () => {
    for (const block of samplesOf('docs/testing.md')) {
      if (suits(framework, 'docs/testing.md', block))
        project.write(block.name, project.adapt(block.code))
    }
    expect(await project.exec('vitest run')).toMatch(/Tests +3 passed/)
  })

  test("with no plugin, under vitest's default settings it works, or on 0.4.0 the error gives the fix", async () => {
    const counter = project.read('src/Counter.tsx')
    onTestFinished(() => project.write('src/Counter.tsx', counter))
    project.write('src/Counter.tsx', counter.replace('@kairo/jsx', project.adapter))
    project.write('plain.config.ts', project.read('vite.config.ts').replace('kairo(), ', ''))
    const outcome = await project
      .exec('vitest run -c plain.config.ts --environment jsdom')
      .catch(String)
    const givesFix =
      engine === '0.4.0' && /second copy of kairo\. Add .*test: \{ server/.test(outcome)
    expect(givesFix || /Tests +3 passed/.test(outcome), outcome).toBe(true)
  })

  test('an edit updates the page in place, and leaves no effect running twice', async () => {
    // Each host tries a portable file in one of its projects, and an adapter's in the other.
    const source = manager === 'npm' ? '@kairo/jsx' : project.adapter
    const edit = (label) =>
      project.write(
        'src/Counter.tsx',
        `
        import { effect, mutable } from 'kairo'
        import { withKairo } from '${source}'
        export const Counter = withKairo(() => {
          const [count, setCount] = mutable(0)
          effect(() => ((window.log ??= []).push('+${label}'), () => window.log.push('-${label}')))
          return () => <button onClick={() => setCount(count.value + 1)}>${label}{count.value}</button>
        })`,
      )
    edit('a')
    const { page, problems, text } = await visit(await project.serve('dev'))
    for (const [shown, next] of ['ab', 'bc']) {
      await page.click('button')
      await expect.poll(text).toBe(`${shown}1`)
      edit(next)
      await expect.poll(text).toBe(`${next}0`)
    }
    await expect.poll(() => page.evaluate(() => window.log.join(' '))).toBe('+a -a +b -b +c')
    expect(problems).toEqual([])
  })
})

test('the packages install from a git URL', async () => {
  const [repository, project] = [new Folder(), new Project('vue', 'pnpm')]
  onTestFinished(() => [repository, project].forEach((folder) => folder.remove()))
  await repository.cloneWorkspace()
  const recipe = (name) =>
    sample('docs/installing.md', name).replaceAll(
      'REPOSITORY',
      `git+${pathToFileURL(repository.path)}`,
    )
  project.write('pnpm-workspace.yaml', recipe('pnpm-workspace.yaml, for git'))
  await project.run(recipe('Install from git'))
  await project.followQuickStart()
  expect(await project.exec('vue-tsc')).toBe('')
  await expectCounterToRun(project)

  await project.run(recipe('An integration from git'))
  project.write(
    'module.js',
    "console.log((await (await import('@kairo/nuxt')).default.getMeta()).name)",
  )
  expect(await project.run('node module.js')).toBe('@kairo/nuxt\n')
})
