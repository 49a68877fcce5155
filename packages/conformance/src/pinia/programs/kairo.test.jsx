// What a Pinia store gains from its root.

import { AsyncLocalStorage } from 'node:async_hooks'
import { setRequestRootResolver } from '@kairo/adapter-core'
import * as kairo from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import * as library from '@kairo/store/pinia'
import { createTestingKairo, overrideGetter } from '@kairo/store/testing'
import { undoRedo } from '@kairo/store/undo'
import { kairoApp } from '@kairo/vue'
import fc from 'fast-check'
import persistedState from 'pinia-plugin-persistedstate'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  computed,
  createApp,
  createSSRApp,
  reactive,
  readonly,
  ref,
  shallowRef,
  toRef,
  watch,
} from 'vue'
import { boom, logged, nextTask, settle, track } from '../../support/index.js'
import { carts, print, writes } from '../carts.js'
import { end, installed, isDevelopment, show } from '../support.js'

const { createPinia, defineStore, getActivePinia, skipHydrate } = library

function piniaWith(options) {
  const pinia = createPinia(() => kairo.configureStores(options))
  track(() => end(library, pinia))
  return pinia
}

describe.each(Object.entries(carts))('a store in the %s style', (_, define) => {
  const undoable = () => define(library, { undo: true })(piniaWith({ plugins: [undoRedo()] }))
  const persisted = () =>
    define(library, { persist: true })(piniaWith({ plugins: [persistence()] }))
  const program = fc.array(fc.tuple(fc.nat(writes.length - 1), fc.nat(9)), {
    maxLength: 25,
    size: 'max',
  })

  test('goes to the client with serializeStores', () => {
    const server = piniaWith()
    const cart = define(library)(server)
    cart.add(5)
    cart.owner.tags.add('a')
    cart.owner.favourite = cart.items[0]
    const client = define(library)(piniaWith({ state: kairo.serializeStores(server) }))
    expect(print(client.$state)).toBe(print(cart.$state))
    expect([client.total, client.owner.favourite === client.items[0]]).toEqual([7, true])
  })

  test('undoes an action, a patch or a tick of writes as one step, in place', async () => {
    const cart = undoable()
    cart.add(5)
    const [item] = cart.items
    item.price++
    cart.count++
    expect(cart.$canUndo).toBe(true)
    await settle()
    cart.$patch({ count: 9, items: [] })
    await cart.addLater(1)
    const types = []
    cart.$subscribe(({ type }) => types.push(type))
    const totals = [1, 2, 3, 4].map(() => (cart.$undo(), cart.total))
    expect([totals, cart.$canUndo]).toEqual([[18, 10, 7, 0], false])
    cart.$redo()
    expect(cart.items[0]).toBe(item)
    await settle()
    expect(types).toEqual(Array(5).fill('patch function'))
  })

  test('undoes and redoes random writes', () =>
    fc.assert(
      fc.asyncProperty(program, async (steps) => {
        const cart = undoable()
        // Through a computed, so that a change that Vue did not hear of shows.
        const shown = computed(() => print(cart.$state))
        const states = [shown.value]
        for (const [write, n] of steps) {
          writes[write](cart, n)
          await settle()
          if (shown.value !== states.at(-1)) states.push(shown.value)
        }
        const travel = (can, move) => {
          const seen = [shown.value]
          while (cart[can]) if ((cart[move](), shown.value !== seen.at(-1))) seen.push(shown.value)
          return seen
        }
        expect(travel('$canUndo', '$undo')).toEqual(states.toReversed())
        expect(travel('$canRedo', '$redo')).toEqual(states)
      }),
      { seed: 12, numRuns: Number(process.env.PROGRAMS ?? 60) },
    ))

  test('opens as it was stored, after random writes', () =>
    fc.assert(
      fc.asyncProperty(program, async (steps) => {
        localStorage.clear()
        const cart = persisted()
        for (const [write, n] of steps) writes[write](cart, n)
        await settle()
        const stored = kairo.snapshot(cart.$state)
        cart.$dispose()
        const reopened = persisted()
        await reopened.$loaded
        const { count, items, owner, page } = reopened
        expect(kairo.snapshot({ count, items, owner, page })).toEqual(stored)
        reopened.$dispose()
      }),
      { seed: 12, numRuns: Number(process.env.PROGRAMS ?? 30) },
    ))

  test('saves a write that is made just before it ends', async () => {
    const cart = persisted()
    cart.count = 4
    cart.$dispose()
    expect(persisted().count).toBe(4)
  })

  test('is made for a test by createTestingKairo', () => {
    const root = createTestingKairo({
      initialState: { cart: { count: 2 } },
      stubActions: ['add'],
      createSpy: vi.fn,
    })
    track(root.dispose)
    const cart = define(library)(root)
    cart.add(1)
    expect([cart.total, cart.add.mock.calls]).toEqual([4, [[1]]])
    const restore = overrideGetter(cart, 'double', 50)
    expect(cart.total).toBe(50)
    restore()
    expect(cart.total).toBe(4)
  })
})

test("kairo's plugins can be passed to pinia.use", () => {
  const cart = carts.setup(library, { undo: true })(installed(library, undoRedo()))
  cart.count = 3
  cart.$undo()
  expect([cart.count, cart.$canRedo]).toEqual([0, true])
})

test('a reactive list of a setup is filled, never replaced, by a load and an undo', async () => {
  const useList = defineStore(
    'list',
    () => {
      const list = reactive([1])
      return { list, sum: computed(() => list.reduce((a, b) => a + b, 0)) }
    },
    { persist: true, undo: true },
  )
  const open = () => useList(piniaWith({ plugins: [persistence(), undoRedo()] }))
  open().list.splice(0, 1, 5, 6)
  await nextTask()
  const store = open()
  store.list.length = 0
  store.$undo()
  expect([store.sum, store.list]).toEqual([11, [5, 6]])
})

test('a store that pinia-plugin-persistedstate stores is left to it', async () => {
  const pinia = piniaWith({ plugins: [persistence()] }).use(persistedState)
  createApp({}).use(pinia)
  carts.option(library, { persist: true })(pinia).count++
  await nextTask()
  expect(Object.keys(localStorage)).toEqual(['cart'])
})

test('serializeStores leaves out skipped values, and stores that a setup returns', () => {
  const useStore = defineStore('test', () => ({
    n: ref(1),
    secret: skipHydrate(ref('secret')),
    cart: carts.option(library)(),
  }))
  const server = piniaWith()
  useStore(server).cart.add(1)
  const state = kairo.serializeStores(server)
  expect(state).not.toContain('secret')
  expect(useStore(piniaWith({ state })).cart.count).toBe(1)
})

test('both kinds of store use each other, on one root', () => {
  const useRate = kairo.defineStore('rate', {
    state: () => ({ rate: 2 }),
    getters: { price: ({ rate }) => rate * useCart().count },
  })
  const useCart = defineStore('cart', {
    state: () => ({ count: 1 }),
    getters: { price: () => useRate().price },
    actions: { raise: () => useRate().rate++ },
  })
  let rate
  const { pinia } = show(library, { setup: () => ((rate = useRate()), () => null) })
  const cart = useCart(pinia)
  installed(library)
  expect(cart.price).toBe(2)
  cart.raise()
  cart.count = 10
  expect([cart.price, rate.price]).toEqual([30, 30])
})

test('overlapping requests stay apart when an integration supplies their roots', async () => {
  const requests = new AsyncLocalStorage()
  setRequestRootResolver(() => requests.getStore())
  onTestFinished(() => setRequestRootResolver(undefined))
  const useUser = defineStore('user', () => ({ name: ref('') }))
  const usePage = defineStore('page', {
    actions: {
      async title(delay) {
        await new Promise((resolve) => setTimeout(resolve, delay))
        return useUser().name
      },
    },
  })
  const names = Array.from({ length: 20 }, (_, index) => `user ${index}`)
  const titles = names.map((name, index) => {
    const root = index % 2 ? createPinia() : kairo.createKairo()
    if (root.install) createSSRApp({}).use(root)
    return requests.run(root, () => {
      useUser().name = name
      return usePage()
        .title(index % 5)
        .finally(root.dispose)
    })
  })
  expect(await Promise.all(titles)).toEqual(names)
  expect(getActivePinia()).toBeUndefined()
})

test('subscribers go on hearing after a patch has thrown', async () => {
  const cart = carts.option(library)(installed(library))
  const callback = vi.fn()
  cart.$subscribe(callback)
  expect(() => cart.$patch(() => boom())).toThrow('boom')
  await settle()
  cart.count++
  await settle()
  expect(callback).toHaveBeenCalledOnce()
})

test('a setup that has thrown is run again by the next use', () => {
  const setup = vi.fn(() => ({ n: ref(1) })).mockImplementationOnce(() => boom())
  const [useStore, pinia] = [defineStore('test', setup), installed(library)]
  expect(() => useStore(pinia)).toThrow('boom')
  expect(useStore(pinia).n).toBe(1)
})

test('mistakes are named', () => {
  const useCart = carts.option(library)
  expect(() => defineStore({ id: 'old' })).toThrow('takes an id')
  expect(() => defineStore('late', async () => ({}))(installed(library))).toThrow('is async')
  const pinia = installed(library)
  const useOwner = kairo.defineStore('owner', () => ({ cart: kairo.provideStore(useCart) }))
  expect(() => useOwner(pinia)).toThrow('is a Pinia store')

  const root = kairo.createKairo()
  track(root.dispose)
  createApp({}).use(kairoApp(root)).use(piniaWith())
  expect(logged.splice(0)).toEqual(isDevelopment ? [expect.stringContaining('createPinia()')] : [])
})

test.runIf(isDevelopment)(
  'hot reload ends old watchers, keeps added keys, and survives a broken edit',
  async () => {
    const seen = []
    const version = (name, form) => ({
      useStore: defineStore('hot', () => {
        const n = ref(0)
        watch(n, () => seen.push(name), { flush: 'sync' })
        return { n, form: ref(form ?? boom()) }
      }),
    })
    const { useStore } = version('old', { dropped: 1 })
    const accept = library.acceptHMRUpdate(useStore, { data: {} })
    const store = useStore(installed(library))
    store.n = 5
    store.form.added = 1
    expect(() => accept(version('broken'))).toThrow('boom')
    accept(version('new', { fresh: 1 }))
    seen.length = 0
    store.n++
    expect([seen, store.$state]).toEqual([['new'], { n: 6, form: { added: 1, fresh: 1 } }])
  },
)

test('an ordinary store uses the pinia that setActivePinia has named', () => {
  const useOrdinary = kairo.defineStore('ordinary', { state: () => ({}) })
  const pinias = [piniaWith({}), piniaWith({})]
  for (const pinia of pinias) {
    library.setActivePinia(pinia)
    expect(useOrdinary()).toBe(useOrdinary(pinia))
  }
  // One that is active only for having been used would be a guess.
  carts.option(library)(pinias[0])
  expect(useOrdinary).toThrow('2 to choose from')
  library.setActivePinia(pinias[1])
  library.disposePinia(pinias[1])
  expect(useOrdinary()).toBe(useOrdinary(pinias[0]))
})

test.runIf(isDevelopment)('an ordinary store with the id of a Pinia store gets a warning', () => {
  const pinia = installed(library)
  carts.option(library)(pinia)
  kairo.defineStore('cart', { state: () => ({}) })(pinia)
  expect(logged.splice(0)).toEqual([expect.stringContaining('both have the id "cart"')])
})

test('state that a setup returns as readonly is undone, and stays read-only', async () => {
  const setup = () => {
    const [count, rows, page] = [ref(0), ref([{ n: 0 }]), shallowRef({ n: 0 })]
    const form = reactive({ n: 0 })
    function step() {
      count.value++
      rows.value[0].n++
      page.value = { n: page.value.n + 1 }
      form.n++
    }
    const guarded = Object.entries({ count, rows, page, form }).map(([k, v]) => [k, readonly(v)])
    return { ...Object.fromEntries(guarded), double: toRef(() => count.value * 2), step }
  }
  const store = defineStore('guarded', setup, { undo: true })(installed(library, undoRedo()))
  const shown = () => [store.count, store.rows[0].n, store.page.n, store.form.n, store.double]
  store.step()
  await settle()
  store.$undo()
  expect(shown()).toEqual([0, 0, 0, 0, 0])
  store.$redo()
  expect([shown(), logged]).toEqual([[1, 1, 1, 1, 2], []])
  store.count = store.form.n = store.rows[0].n = 5
  expect(shown()).toEqual([1, 1, 1, 1, 2])
  expect(logged.splice(0)).toHaveLength(isDevelopment ? 3 : 0)
})

test('an active pinia that has been disposed gives way to a testing root', () => {
  library.disposePinia(installed(library))
  const root = createTestingKairo({ initialState: { cart: { count: 3 } } })
  onTestFinished(root.dispose)
  expect(carts.option(library)().count).toBe(3)
})
