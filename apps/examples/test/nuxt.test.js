import { expect, test } from 'vitest'
import { shows, testExample, withoutComments } from './support/suite.js'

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
