import * as library from '@kairo/store/pinia'
import { storeDevtools } from '@kairo/store/vue'
import { setupDevtoolsPlugin } from '@vue/devtools-api'
import { expect, test, vi } from 'vitest'
import { nextTask } from '../../support/index.js'
import { carts } from '../carts.js'
import { isDevelopment, show } from '../support.js'

test.runIf(isDevelopment)('storeDevtools shows a Pinia store', async () => {
  const [titles, handlers] = [[], {}]
  const api = new Proxy(
    {
      addTimelineEvent: ({ event }) => titles.push(event.title),
      on: new Proxy({}, { get: (_, name) => (handler) => (handlers[name] = handler) }),
    },
    { get: (known, name) => known[name] ?? (() => {}) },
  )
  setupDevtoolsPlugin.mockImplementation((_, setup) => setup(api))
  const { pinia } = show(library, { render: () => null }, (app, made) =>
    made.use(storeDevtools(app)),
  )
  const cart = carts.setup(library)(pinia)
  await vi.dynamicImportSettled()
  cart.add(3)
  await nextTask()

  const request = { inspectorId: 'kairo-stores', nodeId: 'cart:0' }
  handlers.getInspectorState(request)
  expect(titles).toEqual(['add', 'add returned', 'direct'])
  expect(request.state.getters.map(({ value }) => value)).toEqual([2, 5])
})
