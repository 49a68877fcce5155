import { createKairo, kairoApp } from '#adapter'
import { beforeEach, describe, expect, test } from 'vitest'
import { createApp, createVaporApp, h, vaporInteropPlugin } from 'vue'
import { page, settle } from '../support/index.js'
import Catcher from './Catcher.vue'
import Page from './Page.vue'
import { log, setTick, useCounter } from './services.js'

beforeEach(() => {
  log.length = 0
  setTick(0)
})

describe.each([
  ['a Vapor app', createVaporApp],
  ['an ordinary app', (component) => createApp({ render: () => h(component) })],
])('<script setup vapor> in %s', (_, create) => {
  async function mount(component, root = createKairo()) {
    const element = document.body.appendChild(document.createElement('div'))
    const app = create(component).use(vaporInteropPlugin).use(kairoApp(root))
    app.mount(element)
    await settle()
    return page(element, () => app.unmount())
  }
  const textOf = (view, selector) => view.all(selector).map((node) => node.textContent.trim())

  test('follows stores and Behaviors, injects, and renders a withKairo component', async () => {
    const root = createKairo()
    const view = await mount(Page, root)
    await view.click()
    setTick(1)
    useCounter(root).rows.push({ id: 2 })
    await settle()
    expect(textOf(view, 'button, i, p, b')).toEqual(['2/1', '1', '2', 'page|leaf', 'page1slot'])
  })

  test('starts effects parent first, and ends them and its subscriptions on unmount', async () => {
    const view = await mount(Page)
    await view.click()
    await view.click('a')
    await view.click()
    view.unmount()
    expect(log.join(' ')).toBe('+page +leaf +badge heard -badge -leaf -page')
  })

  test("hands an effect's error to onErrorCaptured", async () => {
    expect(textOf(await mount(Catcher), 'b')).toEqual(['boom'])
  })
})
