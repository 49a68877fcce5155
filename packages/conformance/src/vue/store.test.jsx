import { createKairo, kairoApp, setupKairo, withKairo } from '#adapter'
import { configureStores, defineStore } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { storeDevtools, storeToRefs } from '@kairo/store/vue'
import { expect, inject, test, vi } from 'vitest'
import { createSSRApp, effectScope, Suspense, watch } from 'vue'
import { deferred, logEffect, mount, nextTask, settle, track } from '../support/index.js'
import { carts } from '../store/stores.js'
import * as devtools from './devtools.js'
import StoreForm from './sfc/StoreForm.vue'

const useCart = carts.option()

test('v-model, v-for and storeToRefs work on store state', async () => {
  const root = createKairo()
  const cart = useCart(root)
  cart.items = [{ price: 1 }, { price: 2 }]
  const page = await mount(() => <StoreForm useCart={useCart} />, root)
  await page.type('#name', 'Bo')
  await page.type('#count', '4')
  await page.click('#tag')
  await page.click('button')
  expect([page.text(), cart.count, [...cart.owner.tags]]).toEqual(['Bo 8 2', 4, ['x']])
})

test('setupKairo may return a store as its bindings', async () => {
  const View = {
    setup: setupKairo(() => useCart()),
    render: (self) => <button onClick={() => self.count++}>{self.double}</button>,
  }
  const page = await mount(() => <View />)
  await page.click()
  expect(page.text()).toBe('2')
})

test('watch takes a getter, a ref, $state or the store itself', async () => {
  const cart = useCart(createKairo())
  const fired = []
  const scope = effectScope()
  scope.run(() => {
    watch(
      () => cart.count,
      () => fired.push('count'),
    )
    watch(storeToRefs(cart).total, () => fired.push('total'))
    watch(
      () => cart.items,
      () => fired.push('deep'),
      { deep: true },
    )
    watch(cart.$state, () => fired.push('$state'))
    watch(cart, () => fired.push('store'))
  })
  cart.items.push({ price: 1 })
  await settle()
  scope.stop()
  expect(fired.sort()).toEqual(['$state', 'deep', 'store', 'total'])
})

test('Vue Devtools gets an inspector and a timeline, in development only', async () => {
  const handlers = {}
  const events = []
  const api = new Proxy(
    {
      on: new Proxy({}, { get: (_, name) => (handler) => (handlers[name] = handler) }),
      addTimelineEvent: ({ event }) => events.push(event.title),
    },
    { get: (known, name) => known[name] ?? (() => {}) },
  )
  devtools.setupDevtoolsPlugin.mockImplementation((_, connect) => connect(api))
  let cart
  await mount(
    () => null,
    (app) => (configureStores({ plugins: [storeDevtools(app)] }), (cart = useCart())),
  )
  await vi.dynamicImportSettled()
  cart.add(3)
  await nextTask()

  const ask = (name, request) => (
    handlers[name]?.(Object.assign(request, { inspectorId: 'kairo-stores' })),
    request
  )
  const nodeId = ask('getInspectorTree', { filter: 'CAR' }).rootNodes?.[0].id
  ask('editInspectorState', {
    nodeId,
    path: ['count'],
    state: { value: 5 },
    set: (target, [key], value) => (target[key] = value),
  })
  const shown = ask('getInspectorState', { nodeId }).state?.getters[0]
  expect([events, shown]).toEqual(
    inject('production')
      ? [[], undefined]
      : [
          ['add', 'add returned', 'direct', 'patch function'],
          { key: 'double', value: 10, editable: false },
        ],
  )
})

test('under the plugin, stored state waits for a part that hydrates late', async () => {
  localStorage.setItem('kairo:look', '{"format":1,"version":0,"state":[{"theme":1},"light"]}')
  const useLook = defineStore('look', { state: () => ({ theme: 'dark' }), persist: true })
  const gate = deferred()
  const Late = {
    async setup() {
      const look = useLook()
      await gate.promise
      return () => <p>{look.theme}</p>
    },
  }
  const App = withKairo(() => {
    logEffect([], 'starts the root before mount() returns')
    return () => (
      <Suspense>
        <Late />
      </Suspense>
    )
  })
  const element = Object.assign(document.createElement('div'), { innerHTML: '<p>dark</p>' })
  const app = createSSRApp(App).use(kairoApp(() => configureStores({ plugins: [persistence()] })))
  app.mount(element)
  track(app.unmount)
  await nextTask()
  gate.resolve()
  await nextTask()
  expect(element.textContent).toBe('light')
})
