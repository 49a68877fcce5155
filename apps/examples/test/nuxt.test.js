import { expect, test } from 'vitest'
import { expectHydrated, shows, testExample, withoutComments } from './support/suite.js'

testExample('nuxt', ({ open, get, mode }) => {
  const trail = (name, ...more) =>
    ['plugin', 'middleware', 'data', ...more].map((place) => `${place}:${name}`).join(' ')

  test('stores of both entries keep to their request, before and after each await', async () => {
    const names = Array.from({ length: 50 }, (_, index) => `n${index}`)
    const pages = await Promise.all(names.map((name) => get(`/trail?name=${name}`)))
    for (const [index, response] of pages.entries()) {
      const shown = withoutComments(await response.text()).matchAll(/<output>(.*?)</g)
      expect([...shown].map(([, text]) => text)).toEqual(Array(4).fill(trail(names[index])))
    }
  })

  test('they hydrate, and work in a refresh and in a handler', async () => {
    const { page, visit } = await open()
    await visit('/trail?name=a')
    await page.click('text=Refresh')
    await shows(page, 'output', Array(4).fill(trail('a', 'data')))
    await page.click('text=Handle')
    await shows(page, 'output', Array(4).fill(trail('a', 'data', 'handler')))
  })

  test("the payload carries store state in useAsyncData, and Nuxt's own types in stores", async () => {
    const { page, visit } = await open()
    await visit('/payload')
    await shows(page, 'h3', ['0 of 1', '0 of 1'])
    await shows(page, 'main p', ['404 $2.5', '404 $2.5'])
    await page.click('text=Refresh')
    await shows(page, 'h3', ['0 of 2', '0 of 2'])
  })

  test("a lazy component hydrates against the server's state, and catches up", async () => {
    const { page, visit } = await open({ basket: ['Emma', 'Ulysses'] })
    await visit('/lazy')
    await page.click('text=Order')
    await shows(page, 'output', ['None', 'None', 'None'])
    // Its listener is added once its code has loaded.
    await expect
      .poll(() => page.click('aside').then(() => page.locator('.filled').allInnerTexts()))
      .toEqual(['2', '1', '1'])
    await expectHydrated(page, 'output')
  })

  // The fixture turns the option on in development, so that production covers the default.
  test.for(mode === 'development' ? [mode] : [])(
    "with the pinia option, Pinia's plugins and auto-imports work",
    async () => {
      const { page, visit } = await open()
      await visit('/pinia')
      await shows(page, 'output', ['pinia-after', '0'])
    },
  )
})
