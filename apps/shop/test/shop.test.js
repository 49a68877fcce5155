import { collectProblems, launchBrowser } from '@kairo/config/browser'
import { createServer, preview } from 'vite'
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest'
import { ShopPage } from './shop-page.js'

const browser = await launchBrowser()
const built = await preview({ preview: { port: 0 }, logLevel: 'warn' })
const development = await (await createServer({ server: { port: 0 }, logLevel: 'warn' })).listen()
afterAll(() => Promise.all([browser.close(), built.close(), development.close()]))

let context
let problems
beforeEach(async () => {
  context = await browser.newContext()
  problems = []
  context.on('page', (page) => collectProblems(page, problems))
})
afterEach(async () => {
  await context.close()
  expect(problems).toEqual([])
})

const shows = (read, expected) => expect.poll(read).toEqual(expected)

describe.each([
  ['built', built],
  ['in development', development],
])('%s', (_, server) => {
  const urlOf = (path) => new URL(path, server.resolvedUrls.local[0]).href

  async function visit(path, selector) {
    const page = await context.newPage()
    await page.goto(urlOf(path))
    return new ShopPage(page, selector)
  }

  test('side by side, a click on either side updates both', async () => {
    const vue = await visit('/', '#vue')
    const solid = new ShopPage(vue.page, '#solid')
    await vue.press('Add Stoneware mug')
    await shows(solid.badge, 'Solid · 1 in cart')
    await solid.press('One more Stoneware mug')
    await shows(vue.badge, 'Vue · 2 in cart')
    await solid.searchBox().fill('iron')
    await shows(vue.products, ['Iron teapot'])
    await vue.press('Dark theme')
    await shows(() => solid.button('Dark theme').getAttribute('aria-pressed'), 'true')
    expect(await vue.seriousFindings()).toEqual([])
  })

  describe.each(['/vue/', '/solid/', '/vue/ssr', '/solid/ssr'])('%s', (path) => {
    async function open() {
      const shop = await visit(path)
      await shop.ready()
      return shop
    }

    test('searches and sorts, and says when nothing matches', async () => {
      const shop = await open()
      await shop.searchBox().fill('brews')
      await shows(shop.products, ['Glass dripper', 'Iron teapot'])
      await shop.sortBy('Dearest')
      await shows(shop.products, ['Iron teapot', 'Glass dripper'])
      await shop.searchBox().fill('<b>')
      await shows(shop.notice, 'Nothing matches “<b>”.')
      await shop.page.mouse.move(12, 34)
      await shows(shop.glow, '12px 34px')
    })

    test('compares in a table, which sorts and adds to the cart', async () => {
      const shop = await open()
      await shop.shop.getByRole('tab', { name: 'Browse' }).press('ArrowRight')
      await shop.searchBox().fill('brews')
      await shop.press('Price')
      await shop.press('Price')
      await shows(shop.compared, ['Iron teapot', 'Glass dripper'])
      await shop.press('Add Iron teapot')
      await shows(shop.lines, ['Iron teapot', '1'])
    })

    test('a slow request is cancelled by the next, whose answer wins', async () => {
      const shop = await open()
      await shop.searchBox().fill('nothing')
      await shows(shop.products, [])
      await context.route('**/api/products?q=mug', () => {})
      const cancelled = shop.page.waitForEvent('requestfailed')
      await shop.searchBox().fill('mug')
      await shows(shop.notice, 'Loading…')
      await shop.searchBox().fill('kettle')
      await shows(shop.products, ['Gooseneck kettle'])
      expect([(await cancelled).url(), await shop.notice()]).toEqual([
        urlOf('/api/products?q=mug'),
        '',
      ])
    })

    test('a failing endpoint is shown, and can be tried again', async () => {
      await context.route('**/api/products*', (route) => route.fulfill({ status: 500 }), {
        times: 1,
      })
      const shop = await visit(path)
      await shows(shop.notice, 'The catalogue did not load. Try again')
      expect(problems.splice(0)).toEqual([expect.stringContaining('status of 500')])
      await shop.press('Try again')
      await expect.poll(shop.products).toHaveLength(6)
    })

    test('the cart totals, undoes and redoes', async () => {
      const shop = await open()
      await shop.press('Add Stoneware mug')
      await shows(shop.total, '$23.00')
      await shop.press('Add Gooseneck kettle')
      await shows(shop.total, '$82.00')
      await shop.press('One less Stoneware mug')
      await shows(shop.lines, ['Gooseneck kettle', '1'])
      await shop.press('Undo')
      await shows(shop.total, '$82.00')
      await shop.press('Redo')
      await shows(shop.total, '$69.00')
      expect(await shop.button('Redo').isDisabled()).toBe(true)
    })

    test('the cart and the theme reach a second tab, and survive a reload', async () => {
      const [first, second] = [await open(), await open()]
      await second.press('Add Brew scale')
      await second.press('Dark theme')
      const kept = async () => [await first.lines(), await first.theme()]
      await shows(kept, [['Brew scale', '1'], 'dark'])
      await first.page.reload()
      await first.ready()
      await shows(kept, [['Brew scale', '1'], 'dark'])
      expect(await first.seriousFindings()).toEqual([])
    })

    test('checkout validates and completes by keyboard, on a phone', async () => {
      const shop = await open()
      const { checkout } = shop
      const { keyboard } = shop.page
      await shop.page.setViewportSize({ width: 340, height: 700 })
      await shop.button('Add Gooseneck kettle').press('Enter')
      await shows(shop.total, '$69.00')
      expect([await shop.overflows(), await shop.seriousFindings()]).toEqual([false, []])

      await shop.button('Check out').press('Enter')
      await shows(() => shop.focused(), 'name')
      await keyboard.type('left behind')
      await keyboard.press('Escape')
      await shows(() => checkout.dialog.count(), 0)
      await keyboard.press('Enter')
      await shows(checkout.isOpen, true)
      await keyboard.press('Enter')
      await shows(checkout.problems, ['Enter your name.', 'Enter an address like you@example.com.'])
      expect(await shop.seriousFindings()).toEqual([])

      await keyboard.type('Ada\n')
      await keyboard.type('ada@example.com\n')
      await shows(checkout.status, 'Thank you, Ada. This is a demo, so nothing ships.')
      await keyboard.press('Enter')
      await shows(checkout.isOpen, false)
      expect(await shop.total()).toBe('$0.00')
    })
  })

  describe.each(['/vue/ssr', '/solid/ssr'])('%s', (path) => {
    test('arrives rendered, and keeps its elements and state as it comes alive', async () => {
      const scripts = Promise.withResolvers()
      await context.route(/\.[jt]sx?$/, (route) => scripts.promise.then(() => route.continue()))
      const shop = new ShopPage(await context.newPage())
      await shop.page.goto(urlOf(`${path}?q=teapot`), { waitUntil: 'commit' })
      await shows(shop.products, ['Iron teapot'])
      const served = await shop.button('Add Iron teapot').elementHandle()
      scripts.resolve()
      await shop.ready()
      expect(await served.evaluate((button) => button.isConnected)).toBe(true)
      expect(await shop.searchBox().inputValue()).toBe('teapot')
      expect(await shop.products()).toEqual(['Iron teapot'])
    })

    test("the user's text stays text", async () => {
      const search = `</script><!--app--><img src=x onerror="alert(1)">$&`
      const shop = await visit(`${path}?${new URLSearchParams({ q: search })}`)
      await shop.ready()
      expect([await shop.searchBox().inputValue(), await shop.notice()]).toEqual([
        search,
        `Nothing matches “${search}”.`,
      ])
    })
  })
})
