// What holds in every framework, in development and in production.

import { samplesOf } from '@kairo/checks/support/samples'
import { collectProblems, launchBrowser } from '@kairo/config/browser'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { Example } from './example.js'

export const shows = (page, selector, text) =>
  expect.poll(() => page.locator(selector).allInnerTexts()).toEqual([text].flat())

/** The text of some HTML, less the comments that frameworks hydrate by. */
export const withoutComments = (html) => html.replaceAll(/<!--.*?-->/g, '')

/** Notes the elements that scripts make, so that a test can tell hydrating from rendering again. */
function markServerElements() {
  const create = Document.prototype.createElement
  const made = new WeakSet()
  const note = (node) => {
    for (const element of [node, ...(node.querySelectorAll?.('*') ?? [])]) made.add(element)
    return node
  }
  Document.prototype.createElement = function (...args) {
    return note(create.apply(this, args))
  }
  const { cloneNode } = Node.prototype
  Node.prototype.cloneNode = function (deep) {
    return note(cloneNode.call(this, deep))
  }
  window.isFromServer = (element) => !made.has(element)
}

export const expectHydrated = async (page, selector) =>
  expect(await page.$$eval(selector, (all) => [...new Set(all.map(window.isFromServer))])).toEqual([
    true,
  ])

/** Declares the tests of one example. `more` adds the framework's own, for each mode. */
export function testExample(name, more) {
  const example = new Example(name)
  let browser
  let installed

  test('the manual shows the files of the example', () => {
    const shown = samplesOf(example.page).filter((block) => block.name && block.language !== 'sh')
    expect(shown.length).toBeGreaterThan(1)
    for (const { name: file, code } of shown)
      expect(code.slice(code.indexOf('\n') + 1)).toBe(example.read(file))
  })

  test('installs with no peer warning', async () => {
    expect(await (installed ??= example.install())).not.toMatch(/(unmet|missing) peer.*kairo/i)
  })

  afterAll(async () => {
    await browser?.close()
    example.remove()
  })

  describe.each(['development', 'production'])('in %s', (mode) => {
    let server

    beforeAll(async () => {
      await (installed ??= example.install())
      example.addFixtures()
      browser ??= await launchBrowser()
      if (mode === 'production') await example.build()
      server = await example.start(mode)
    })
    afterAll(() => server?.stop())

    const get = (path, options) => fetch(server.url + path, { redirect: 'manual', ...options })

    /** A new visitor. The test fails if their console shows a warning or an error. */
    async function open({ basket } = {}) {
      const context = await browser.newContext({ baseURL: server.url })
      const page = await context.newPage()
      page.setDefaultTimeout(45_000)
      const problems = collectProblems(page)
      await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
      await page.addInitScript(markServerElements)
      if (basket)
        await page.addInitScript((titles) => {
          localStorage['kairo:basket'] ??= JSON.stringify({ titles })
        }, basket)
      onTestFinished(async () => {
        await context.close()
        expect(problems).toEqual([])
      })
      const ready = () => page.locator('.sign-in:enabled').waitFor()
      async function visit(path) {
        expect((await page.goto(path)).status(), server.output).toBe(200)
        await ready()
      }
      return { page, ready, visit }
    }

    test("hydrates the server's state at the first visit, with no reload", async () => {
      const { page, visit } = await open()
      let loads = 0
      page.on('request', (request) => (loads += request.isNavigationRequest()))
      await visit('/?reader=Grace')
      await shows(page, 'h2', ['Picked for Grace', 'Basket: 0'])
      await expect
        .poll(async () => {
          await page.click('li:has-text("Dubliners (1914)") button')
          return page.innerText('.basket')
        })
        .toContain('Dubliners')
      await expectHydrated(page, 'h2, .shelf li')
      expect(loads).toBe(1)
    })

    test('hydrates first, and then shows what localStorage holds', async () => {
      const { page, visit } = await open({ basket: ['Emma', 'Ulysses'] })
      await visit('/')
      await shows(page, '.basket > *', ['Basket: 2', 'Emma, Ulysses'])
      await expectHydrated(page, 'h2')
      expect(await page.evaluate(() => localStorage['kairo:basket'])).toContain('Ulysses')
    })

    test('a route guard sees a persisted sign-in after a reload', async () => {
      const { page, visit, ready } = await open()
      await visit('/account')
      expect(new URL(page.url()).pathname).toBe('/')
      await page.click('.sign-in')
      await page.reload().then(ready)
      await page.click('text=Account')
      await shows(page, 'h1', 'Account of Ada')
      const response = await page.reload()
      expect(withoutComments(await response.text())).toContain('Account of Ada')
      await ready()
      await shows(page, 'h1, .sign-in', ['Sign Ada out', 'Account of Ada'])
    })

    test('a sign-in on the server sets the cookie', async () => {
      const { page, visit } = await open()
      await visit('/enter?user=Lin')
      await shows(page, 'h1', 'Account of Lin')
    })

    test('an open page follows a sign-in that it fetched', async () => {
      const { page, visit } = await open()
      await visit('/')
      // Past the second looks at storage that follow loading, which would find the cookie too.
      await page.waitForTimeout(1500)
      await page.evaluate(() => fetch('/enter?user=Lin').then((response) => response.text()))
      await shows(page, '.sign-in', 'Sign Lin out')
    })

    test('50 overlapping requests stay apart', async () => {
      const numbers = Array.from({ length: 50 }, (_, index) => index)
      const pages = await Promise.all(
        numbers.map(async (number) => {
          const cookie = `kairo.session=${encodeURIComponent(`{"user":"user-${number}"}`)}`
          const response = await get(`/?reader=reader-${number}`, { headers: { cookie } })
          return withoutComments(await response.text())
        }),
      )
      for (const [number, html] of pages.entries()) {
        expect(html).toContain(`Picked for reader-${number}<`)
        expect(html).toContain(`Sign user-${number} out`)
        const names = new Set(html.match(/\b(user|reader)-\d+/g))
        expect(names).toEqual(new Set([`user-${number}`, `reader-${number}`]))
      }
    })

    test('state that looks like HTML stays text', async () => {
      const reader = `</script></head><!--<img src=x onerror="alert(1)">'&quot; $& \\ é😀`
      const { page, visit } = await open({ basket: ['Emma'] })
      await visit(`/?${new URLSearchParams({ reader })}`)
      await shows(page, 'h2', [`Picked for ${reader}`, 'Basket: 1'])
      expect(await page.locator('img').count()).toBe(0)
    })

    more({ open, get, example, mode })

    test('the server has logged no error', () => {
      expect(server.output).not.toMatch(
        /Error|\berror|\[kairo\]|\[Vue warn\]|optimized: .*(kairo|solidjs)/,
      )
    })

    // After the test above, since it warns in development.
    test("work that outlives its response still finds stores, with its own request's cookies", async () => {
      const cookie = `kairo.session=${encodeURIComponent('{"user":"Noor"}')}`
      await (await get('/late', { headers: { cookie } })).text()
      await expect.poll(() => server.output).toContain('Late work saw "Noor"')
      expect((await get('/')).status).toBe(200)
    })
  })
}
