import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { expectHydrated, shows, testExample } from './support/suite.js'

testExample('solid-start', ({ open, get }) => {
  function stream() {
    const run = randomUUID()
    return { path: `/stream?run=${run}`, send: (part) => get(`/open?gate=${run}-${part}`) }
  }

  test('each boundary hydrates against its own state as it streams in, and catches up', async () => {
    const { page } = await open({ basket: ['Emma'] })
    const { path, send } = stream()
    await page.goto(path, { waitUntil: 'commit' })
    await shows(page, '#shell', 'mounted[]')
    await page.evaluate(() => window.notes.clear())
    await send('second')
    await shows(page, '#shell, #second', Array(2).fill('mounted[second;]'))
    await send('first')
    await shows(page, '#shell, #first, #second', Array(3).fill('mounted[second;first;]'))
    await send('unread')
    await shows(page, '#shell, #first, #second', Array(3).fill('mounted[second;first;unread;]'))
    await shows(page, '.basket p', ['Emma', 'Emma'])
    await expectHydrated(page, '#shell, #first, #second, .basket')
    // The part of the page that was live never saw the server's state again.
    expect(await page.evaluate(() => window.notes.has(''))).toBe(false)
  })

  test('so do boundaries that have all arrived before the scripts', async () => {
    const { page } = await open({ basket: ['Emma'] })
    const { path, send } = stream()
    const scripts = Promise.withResolvers()
    await page.route(/entry-client.*\.(js|tsx)/, (route) =>
      scripts.promise.then(() => route.continue()),
    )
    await page.goto(path, { waitUntil: 'commit' })
    await shows(page, '#shell', '[]')
    await send('first')
    await shows(page, '#first', '[first;]')
    await send('second')
    await send('unread')
    await shows(page, '#second', '[first;second;]')
    scripts.resolve()
    await shows(page, '#shell, #first, #second', Array(3).fill('mounted[first;second;unread;]'))
    await expectHydrated(page, '#shell, #first, #second')
  })

  test("an action on the server changes a cookie's store in the browser", async () => {
    const { page, visit } = await open()
    const { path, send } = stream()
    for (const part of ['first', 'second', 'unread']) await send(part)
    await visit(path)
    await shows(page, '#shell', expect.stringContaining('mounted'))
    // Past the second looks at storage that follow loading, which would find the cookie too.
    await page.waitForTimeout(2000)
    await page.evaluate(() => (window.isSamePage = true))
    await page.click('text=Rename')
    await shows(page, '.sign-in', 'Sign Mei out')
    expect(await page.evaluate(() => window.isSamePage)).toBe(true)
  })

  test('a visitor who leaves in the middle of a stream does the server no harm', async () => {
    const { path, send } = stream()
    const reader = (await get(path)).body.getReader()
    await reader.read()
    await reader.cancel()
    for (const part of ['first', 'second', 'unread']) await send(part)
    expect(await (await get('/')).text()).toContain('Middlemarch')
  })
})
