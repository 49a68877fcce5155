import { afterAll, beforeEach, describe, expect, inject, test } from 'vitest'
import { load, textFor } from './load.js'
import { createScene, useProfile } from './scenes.jsx'
import { startServer } from './start.js'

const server = startServer(inject('server'))
afterAll(server.stop)

const LIGHT = '{"format":1,"version":0,"state":[{"theme":1},"light"]}'
beforeEach(() => localStorage.setItem('kairo:profile', LIGHT))

describe.each([
  ['at once', { name: 'ada', waits: false }],
  ['in parts', { name: 'ada', waits: true, stream: true }],
])('the server said dark, storage says light, and the page hydrates %s', (_, request) => {
  async function render(options) {
    const [response] = (await server.render([request])).pages
    const scene = createScene({ ...request, state: response.state, ...options })
    return { scene, hydrate: () => load(response, request, scene) }
  }

  test('a route guard sees light before mount, and hydration is still clean', async () => {
    const { scene, hydrate } = await render()
    const profile = useProfile(scene.root)
    await profile.$loaded
    expect(profile.theme).toBe('light')
    const { page, served } = await hydrate()
    expect([served.text, page.text()]).toEqual([textFor(request), textFor(request, 'light')])
    expect(localStorage.getItem('kairo:profile')).toBe(LIGHT)
  })

  test('an island that hydrates later is clean too, and catches up with edits', async () => {
    const { scene, hydrate } = await render()
    await hydrate()
    useProfile(scene.root).theme = 'blue'
    const { page } = await hydrate()
    expect(page.text()).toBe(textFor(request, 'blue'))
    expect(localStorage.getItem('kairo:profile')).toContain('blue')
  })

  test('a guard that asks while hydration is under way sees light too', async () => {
    const { scene, hydrate } = await render()
    const profile = useProfile(scene.root)
    await profile.$loaded
    const hydrated = hydrate()
    const during = profile.theme
    await profile.$loaded
    expect([during, profile.theme]).toEqual(['dark', 'light'])
    await hydrated
  })

  test('a part that waits for $loaded does not hang', async () => {
    const { scene, hydrate } = await render({ gate: () => useProfile(scene.root).$loaded })
    const { page } = await hydrate()
    await expect.poll(page.text).toBe(textFor(request, 'light'))
  })
})
