import { createKairo } from '#adapter'
import { configureStores, serializeStores, snapshot } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { afterAll, describe, expect, inject, test } from 'vitest'
import { load, textFor } from './load.js'
import { counts, useProfile } from './scenes.jsx'
import { startServer } from './start.js'

const server = startServer(inject('server'))
afterAll(server.stop)

const NOTHING_RAN = { effects: 0, cleanups: 0, derived: 0, subscribers: 0 }

describe.each([
  ['a string', { stream: false, waits: false }],
  ['a string that waits for data', { stream: false, waits: true }],
  ['a stream', { stream: true, waits: true }],
])('rendered to %s', (_, mode) => {
  const request = { name: 'ada', ...mode }

  test('runs no effect or cleanup, and leaves no subscription', async () => {
    const response = await server.render([request])
    expect([response.counts, response.logged]).toEqual([NOTHING_RAN, []])
    expect(response.pages[0].html).not.toContain('portal')
    expect(response.pages[0].html.includes('title="LATE"')).toBe(mode.waits)
  })

  test('hydrates in place, starts its effects and comes alive', async () => {
    const { pages } = await server.render([request])
    Object.assign(counts, NOTHING_RAN)
    const { page, served } = await load(pages[0], request)
    expect([served.text, page.text()]).toEqual([textFor(request), textFor(request)])
    expect([counts.effects, document.querySelector('body > dialog').textContent]).toEqual([
      mode.waits ? 4 : 3,
      'portal',
    ])
    for (const button of page.all('button')) button.click()
    await page.click('a')
    expect(page.all('button').map((button) => button.textContent)).toEqual(
      mode.waits ? ['1/1', '2/2'] : ['1/1'],
    )
    expect(page.text()).toContain('shut')
    page.unmount()
    expect(counts.cleanups).toBe(counts.effects)
  })

  test('the server said dark and storage says light: clean hydration, then light', async () => {
    const { pages } = await server.render([request])
    localStorage.setItem('kairo:profile', '{"format":1,"version":0,"state":[{"theme":1},"light"]}')
    const { page, served } = await load(pages[0], request)
    expect([served.text, page.text()]).toEqual([textFor(request), textFor(request, 'light')])
  })
})

test('200 interleaved renders share no state, run no effect, and hydrate without a warning', async () => {
  const requests = Array.from({ length: 200 }, (_, id) => ({
    name: `user${id}`,
    waits: true,
    stream: id % 2 === 0,
    delay: (id * 7) % 23,
  }))
  const response = await server.render(requests)
  expect([response.counts, response.logged]).toEqual([NOTHING_RAN, []])
  expect(response.lookups.length).toBeGreaterThanOrEqual(200)
  expect(response.lookups.filter(([own, found]) => found !== own && found !== 'error')).toEqual([])
  for (const [id, request] of requests.entries()) {
    const { page, served } = await load(response.pages[id], request)
    expect([served.text, page.text()]).toEqual([textFor(request), textFor(request)])
    page.unmount()
  }
})

describe('serializeStores', () => {
  const rootWith = (state) =>
    createKairo(() => configureStores({ state, plugins: [persistence()] }))
  const hydrated = (state) => useProfile(rootWith(state))

  test('carries rich and cyclic values, and is safe inside a script element', async () => {
    const name = '</script><!--<script>\u2028"\''
    const extra = {
      date: new Date(1),
      map: new Map([[1n, new Set([undefined])]]),
      missing: undefined,
      [name]: 1,
    }
    extra.self = extra
    const [{ state }] = (await server.render([{ name, extra }])).pages
    document.body.innerHTML = `<script type="application/json">${state}</script><hr>`
    expect(state).not.toContain('<')
    for (const form of [document.querySelector('script').textContent, JSON.parse(state)]) {
      expect(snapshot(hydrated(form).$state)).toStrictEqual({ name, theme: 'dark', extra })
    }
  })

  test('$reset goes back to the defaults, and disposal drops the state', () => {
    const first = rootWith()
    useProfile(first).name = 'served'
    const root = rootWith(serializeStores(first))
    const profile = useProfile(root)
    expect(profile.name).toBe('served')
    profile.$dispose()
    expect(useProfile(root).name).toBe('')
    profile.$reset()
    expect(profile.name).toBe('')
  })

  test('names what it cannot carry; hydration refuses what it did not write', () => {
    const root = rootWith()
    useProfile(root).extra = { handle: new AbortController() }
    expect(() => serializeStores(root)).toThrow(/profile.*\.extra\.handle/)
    for (const state of ['{', '[1]', '[["Map",1,2],"profile",{"__proto__":3},{"polluted":1}]']) {
      expect(() => hydrated(state)).toThrow(/Pass what serializeStores\(\) returned/)
    }
    expect({}.polluted).toBeUndefined()
  })
})
