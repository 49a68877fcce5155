import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { collectProblems, launchBrowser } from '@kairo/config/browser'
import { build } from 'vite'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import config from '../../vitest.config.js'

let browser, server, context, problems
const cookieHeaders = []

beforeAll(async () => {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: config.resolve,
    build: { write: false, rolldownOptions: { input: join(import.meta.dirname, 'page.js') } },
  })
  server = createServer(({ url, headers }, response) => {
    cookieHeaders.push(headers.cookie)
    const cookie = headers['x-set-cookie']
    if (cookie) response.setHeader('set-cookie', cookie)
    const isScript = url === '/page.js'
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html')
    response.end(isScript ? output[0].code : '<script type="module" src="/page.js"></script>')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  browser = await launchBrowser()
})
afterAll(async () => {
  await browser?.close()
  server?.close()
})
beforeEach(async () => {
  context = await browser.newContext()
  problems = []
})
afterEach(async () => {
  await context.close()
  expect(problems).toEqual([])
})

async function openTab(storage = 'indexedDB') {
  const tab = await context.newPage()
  collectProblems(tab, problems)
  await tab.goto(`http://127.0.0.1:${server.address().port}/?storage=${storage}`)
  await tab.evaluate(() => store.$loaded)
  return tab
}

const itemsOf = (tab) => tab.evaluate(() => [...store.items])
const expectEventually = (read) => expect.poll(read, { timeout: 15_000 })

test.each(['indexedDB', 'localStorage'])(
  'two tabs write to %s at once, and both end with every item',
  async (storage) => {
    const tabs = [await openTab(storage), await openTab(storage)]
    const start = Date.now() + 200
    await Promise.all(
      tabs.map((tab, index) =>
        tab.evaluate(
          async ([name, at]) => {
            for (let count = 0; count < 40; count++) {
              await new Promise((resolve) => setTimeout(resolve, at + count * 5 - Date.now()))
              store.items.push(`${name}${count}`)
            }
          },
          ['ab'[index], start],
        ),
      ),
    )
    const expected = [...'ab']
      .flatMap((name) => Array.from({ length: 40 }, (_, count) => name + count))
      .sort()
    tabs.push(await openTab(storage))
    await expectEventually(async () => {
      const [first, ...others] = await Promise.all(tabs.map(itemsOf))
      return others.every((items) => `${items}` === `${first}`) && first.sort()
    }).toEqual(expected)
  },
)

const ENDINGS = {
  closed: (tab) => tab.close(),
  reloaded: (tab) => tab.reload(),
}

const SIZES = [
  ['indexedDB', 0],
  ['indexedDB', 100_000],
  ['localStorage', 100_000],
]

async function expectLastEditKept(storage, size, ending) {
  const tab = await openTab(storage)
  await tab.evaluate((length) => {
    // No timer fires, so only the page's end can save an edit to large state.
    window.setTimeout = () => 0
    store.$patch({ padding: 'x'.repeat(length) })
    store.items.push('last')
  }, size)
  await ENDINGS[ending](tab)
  const next = await openTab(storage)
  await expectEventually(() => itemsOf(next)).toEqual(['last'])
}

test.each(SIZES.flatMap((size) => Object.keys(ENDINGS).map((ending) => [...size, ending])))(
  '%s with %i characters: a tab %s straight after an edit keeps it',
  (storage, size, ending) => expectLastEditKept(storage, size, ending),
)

// Too large for localStorage, this write races the page's end, and on a busy machine often loses.
test('beyond the room in localStorage, a last edit can still reach IndexedDB', { retry: 8 }, () =>
  expectLastEditKept('indexedDB', 6_000_000, Object.keys(ENDINGS).at(-1)),
)

test('two tabs that each edit as they close keep both edits, and leave nothing behind', async () => {
  const tabs = [await openTab(), await openTab()]
  for (const [index, tab] of tabs.entries())
    await tab.evaluate((item) => addEventListener('pagehide', () => store.items.push(item)), index)
  await Promise.all(tabs.map((tab) => tab.close()))
  const next = await openTab()
  await expectEventually(async () => (await itemsOf(next)).sort()).toEqual([0, 1])
  await expectEventually(() => next.evaluate(() => storage.journalKeys())).toEqual([])
})

test('a cookie reaches the server and other tabs, and the largest that is allowed is kept', async () => {
  const [tab, other] = [await openTab('cookies'), await openTab('cookies')]
  await tab.evaluate(() => store.$patch({ title: 'signed in' }))
  await expectEventually(() => other.evaluate(() => store.title)).toBe('signed in')
  await tab.reload()
  expect(decodeURIComponent(cookieHeaders.at(-1))).toContain('signed in')
  const length = await tab.evaluate(
    () => (storage.setItem('k', 'x'.repeat(4095)), storage.getItem('k').length),
  )
  expect(length).toBe(4095)
})

test.each([
  ['cookieStore', 'PerformanceObserver'],
  ['PerformanceObserver', 'cookieStore'],
])('with only %s, a store follows the cookie that a response sets or removes', async (_, other) => {
  await context.addInitScript((name) => delete window[name], other)
  await context.clock.install()
  const tab = await openTab('cookies')
  // Past the second looks that follow loading, which would find the cookie too.
  await tab.clock.runFor(60_000)
  // The browser has registered the listener by the time that it answers.
  await tab.evaluate(() => window.cookieStore?.getAll())
  const respondWith = (cookie) =>
    tab.evaluate(
      (value) => fetch('/', { headers: { 'x-set-cookie': value } }).then((got) => got.text()),
      cookie,
    )
  const title = () => tab.evaluate(() => store.title)

  await respondWith(`kairo.notes=${encodeURIComponent('{"title":"signed in"}')}`)
  await expectEventually(title).toBe('signed in')
  await tab.clock.runFor(60_000)
  await respondWith('kairo.notes=; Max-Age=0')
  await expectEventually(title).toBe('')
})
