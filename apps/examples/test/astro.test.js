import { readPage } from '@kairo/checks/support/samples'
import { expect, test } from 'vitest'
import { expectHydrated, shows, testExample } from './support/suite.js'

test("the manual shows the example's page", () => {
  expect(readPage('docs/astro.md')).toContain(readPage('apps/examples/astro/src/pages/index.astro'))
})

testExample('astro', ({ open, get, mode }) => {
  const expectMounts = (page, count) =>
    expect.poll(() => page.evaluate(() => window.notes?.mounts)).toBe(count)

  test("a late island hydrates against the server's state and catches up, and nothing else notices", async () => {
    const { page } = await open({ basket: ['Emma'] })
    await page.goto('/islands')
    await expectMounts(page, 3)
    await shows(page, '.notes:not(.wide *)', Array(3).fill('one:1,late'))
    expect(await page.evaluate(() => window.decoy)).toBe('</head>')

    await page.evaluate(() => window.notes.lines.push('mine'))
    await shows(page, '.notes:not(.wide *)', Array(3).fill('one:2,late,mine'))
    await page.evaluate(() => {
      window.rows = [...document.querySelectorAll('.notes:not(.wide *) b')]
      window.heard = new Set()
      for (const store of [window.notes, window.basket])
        store.$subscribe(({ keys }) => keys.forEach((key) => window.heard.add(key)))
    })
    await page.setViewportSize({ width: 1600, height: 900 })
    await expectMounts(page, 6)
    await shows(page, '.notes', Array(6).fill('one:2,late,mine'))
    await shows(page, '.basket p', 'Emma')
    expect(await page.locator('.notes[title="one:2"]').count()).toBe(6)
    await expectHydrated(page, '.wide .notes, .basket')
    expect(await page.evaluate(() => window.rows.every((row) => row.isConnected))).toBe(true)
    expect(await page.evaluate(() => [...window.heard])).toEqual(['mounts'])

    // Each island kept the list that it read while it hydrated.
    await page.evaluate(() => window.notes.lines.pop())
    await shows(page, '.notes', Array(6).fill('one:1,late'))
  })

  test("a client-side navigation takes the server's changes, and keeps the visitor's", async () => {
    const { page } = await open()
    await page.goto('/islands')
    await expectMounts(page, 3)
    await page.evaluate(() => (window.notes.mounts = 100))
    await page.click('text=Next')
    await expectMounts(page, 103)
    await shows(page, '.notes:not(.wide *)', Array(3).fill('two:1,late'))
  })

  test('a client-side navigation to a prerendered page signs nobody out', async () => {
    const { page, visit, ready } = await open()
    await visit('/enter?user=Lin')
    await visit('/routed')
    await page.click('text=Static')
    await shows(page, 'h1', 'Prerendered')
    await ready()
    await shows(page, '.sign-in', 'Sign Lin out')
    await visit('/account')
    await shows(page, 'h1', 'Account of Lin')
  })

  test('a rewrite keeps the root, and sends the state once', async () => {
    const html = await (await get('/rewritten')).text()
    expect(html).toContain('one:1')
    expect(html.match(/data-kairo-state="first"/g)).toHaveLength(1)
  })

  test("a server island adds its state to a prerendered page's", async () => {
    const { page } = await open()
    await page.goto('/deferred')
    await shows(page, '.notes', ['static:1,late!', 'static:1,late'])
  })

  test('a page with no island gets nothing of kairo', async () => {
    const html = await (await get('/plain')).text()
    expect(html).toContain('No islands')
    expect(html).not.toMatch(mode === 'production' ? /<script/ : /kairo[:/]|data-kairo/)
  })
})
