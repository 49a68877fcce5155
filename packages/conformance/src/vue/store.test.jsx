import { createKairo, setupKairo } from '#adapter'
import { configureStores } from '@kairo/store'
import { storeDevtools, storeToRefs } from '@kairo/store/vue'
import { expect, inject, test, vi } from 'vitest'
import { effectScope, watch } from 'vue'
import { mount, nextTask, settle } from '../support/index.js'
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
