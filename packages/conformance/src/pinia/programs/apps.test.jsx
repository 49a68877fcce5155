import * as ours from '@kairo/store/pinia'
import * as real from 'pinia'
import persistedState from 'pinia-plugin-persistedstate'
import { describe, expect, test, vi } from 'vitest'
import { computed, createApp, h, inject, nextTick, reactive, ref, toRef, watch } from 'vue'
import { nextTask } from '../../support/index.js'
import { carts } from '../carts.js'
import { end, installed, isDevelopment, libraries, show } from '../support.js'

test('the two have the same exports', () => {
  expect(Object.keys(ours).toSorted()).toEqual(Object.keys(real).toSorted())
  expect({ ...ours.MutationType }).toEqual({ ...real.MutationType })
})

describe.each(libraries)('%s', (_, library) => {
  const { defineStore, getActivePinia, setActivePinia } = library
  const useCart = carts.option(library)

  test('a component uses the pinia of its app, whichever is active', () => {
    let seen
    const { pinia, vm } = show(
      library,
      {
        setup: () => (
          (seen = [getActivePinia(), inject(library.piniaSymbol), useCart()]),
          () => null
        ),
      },
      () => installed(library),
    )
    expect([seen[0] === pinia, seen[1] === pinia, vm.$pinia === pinia]).toEqual([true, true, true])
    expect(seen[2]).toBe(useCart(pinia))
  })

  test('a setup injects from the app that installed the pinia last', () => {
    const { pinia } = show(library, { render: () => null }, (app) => app.provide('api', 'first'))
    createApp({}).provide('api', 'last').use(pinia)
    expect(defineStore('api', () => ({ api: inject('api') }))().api).toBe('last')
  })

  test('a store that is deleted from _s is made anew', () => {
    const pinia = installed(library)
    const old = useCart()
    old.add(1)
    pinia._s.delete('cart')
    delete pinia.state.value.cart
    const cart = useCart()
    expect([cart === old, cart.count, pinia.state.value.cart.count]).toEqual([false, 0, 0])
    expect(pinia._s.get('cart')).toBe(cart)
  })

  test('stopping _e stops the watchers of every store', async () => {
    const pinia = installed(library)
    const heard = vi.fn()
    const store = defineStore('watching', () => {
      const count = ref(0)
      watch(count, heard)
      return { count }
    })()
    store.$subscribe(heard)
    pinia._e.stop()
    store.count++
    await nextTick()
    expect(heard).not.toHaveBeenCalled()
  })

  test('elsewhere, the pinia that was last set or used is active', () => {
    // In production, Pinia's error is only about reading `_s`.
    expect(useCart).toThrow(/active|_s/)
    const [first, second] = [installed(library), installed(library)]
    expect(getActivePinia()).toBe(second)
    const cart = useCart(first)
    expect(useCart()).toBe(cart)
    expect(setActivePinia(second)).toBe(second)
    expect(useCart()).not.toBe(cart)
    cart.add(1)
    expect(getActivePinia()).toBe(first)
    setActivePinia(undefined)
    expect(getActivePinia()).toBeUndefined()
  })

  test('stores use each other in setups, getters and actions, within their pinia', () => {
    const useA = defineStore('a', () => ({
      n: ref(1),
      fromB: computed(
        (
          (b) => () =>
            b.n
        )(useB()),
      ),
    }))
    const useB = defineStore('b', () => ((a) => ({ n: ref(2), readA: () => a.n }))(useA()))
    const useC = defineStore('c', {
      getters: { a: () => useA().n },
      actions: { bump: () => ++useB().n },
    })
    const pinia = installed(library)
    const c = useC(pinia)
    useA(installed(library)).n = 100
    expect([c.a, c.bump(), useA(pinia).fromB, useB(pinia).readA()]).toEqual([1, 3, 3, 1])
    expect(library.getStores(pinia).map((store) => store.$id)).toEqual(['c', 'a', 'b'])
  })

  test('a setup injects from the app, and outlives the component that first used it', async () => {
    const seen = []
    const useStore = defineStore('test', () => {
      const n = ref(0)
      watch(n, (value) => seen.push(value))
      return { n, api: inject('api') }
    })
    const Child = { setup: () => (useStore(), () => null) }
    const { pinia, unmount } = show(
      library,
      { provide: { api: 'of a component' }, render: () => h(Child) },
      (app) => app.provide('api', 'of the app'),
    )
    unmount()
    useStore(pinia).n++
    await nextTick()
    expect([useStore(pinia).api, seen]).toEqual(['of the app', [1]])
  })

  test('disposePinia ends every store, and drops the state', () => {
    const pinia = library.createPinia()
    const cart = useCart(pinia)
    const callback = vi.fn()
    cart.$subscribe(callback, { flush: 'sync' })
    end(library, pinia)
    cart.count++
    expect([pinia.state.value, library.getStores(pinia), callback.mock.calls]).toEqual([{}, [], []])
  })

  test('pinia.state can be watched', async () => {
    const pinia = installed(library)
    const saved = []
    const stop = watch(pinia.state, (state) => saved.push(state.cart.count), { deep: true })
    carts.setup(library)(pinia).count = 2
    await nextTick()
    stop()
    expect(saved).toEqual([2])
  })

  test('plugins wait for the app, and add properties, state and wrappers', () => {
    const pinia = library.createPinia()
    const contexts = []
    pinia
      .use((context) => void contexts.push(context))
      .use(({ store, options }) => {
        store.$state.error = ref(null)
        store.error = toRef(store.$state, 'error')
        const { add } = store
        return { shared: ref(options.label), add: (price) => add(price * 10) }
      })
    defineStore('early', {})(pinia)
    const app = createApp({}).use(pinia)
    const cart = carts.setup(library, { label: 'mine' })(pinia)
    cart.error = 'failed'
    const [{ store, options, ...rest }] = contexts
    expect([contexts.length, store === cart, rest.app === app, rest.pinia === pinia]).toEqual([
      1,
      true,
      true,
      true,
    ])
    expect(Object.keys(options.actions)).toEqual(['add', 'addLater'])
    expect([cart.add(1), cart.$state.error, library.storeToRefs(cart).shared.value]).toEqual([
      12,
      'failed',
      'mine',
    ])
    end(library, pinia)
  })

  test('the map helpers serve the Options API', async () => {
    const { mapActions, mapGetters, mapState, mapStores, mapWritableState, setMapStoreSuffix } =
      library
    setMapStoreSuffix('_')
    const suffixed = mapStores(useCart)
    setMapStoreSuffix('Store')
    const { vm, element } = show(library, {
      data: () => ({ extra: 10 }),
      computed: {
        ...suffixed,
        ...mapStores(useCart),
        ...mapGetters(useCart, ['double']),
        ...mapState(useCart, {
          sum: 'total',
          more(cart) {
            return cart.count + this.extra
          },
        }),
        ...mapWritableState(useCart, ['count']),
        ...mapWritableState(useCart, { list: 'items' }),
      },
      methods: { ...mapActions(useCart, ['add']), ...mapActions(useCart, { put: 'add' }) },
      render() {
        return [this.double, this.sum, this.more].join()
      },
    })
    installed(library)
    vm.count = 1
    vm.list = [{ price: 100 }]
    expect([vm.add(1), vm.put(2), vm.cart_ === vm.cartStore]).toEqual([105, 109, true])
    await nextTick()
    expect(element.textContent).toBe('6,109,13')
  })

  describe.each(Object.entries(carts))(
    'pinia-plugin-persistedstate, in the %s style',
    (_, define) => {
      test.each(libraries)('opens what it stored under %s', async (_, writer) => {
        const options = { persist: { pick: ['count', 'items', 'owner.name'] } }
        const before = define(writer, options)(installed(writer, persistedState))
        before.add(5)
        before.owner.name = 'Bo'
        await nextTask()
        expect(localStorage.getItem('cart')).toBe(
          '{"count":1,"items":[{"price":5}],"owner":{"name":"Bo"}}',
        )
        const after = define(library, options)(installed(library, persistedState))
        expect([after.total, after.owner.name, after.owner.tags]).toEqual([7, 'Bo', new Set()])
      })
    },
  )

  describe.runIf(isDevelopment)('hot reload', () => {
    function reload(first, second) {
      const useStore = defineStore('hot', first)
      const accept = library.acceptHMRUpdate(useStore, { data: {}, invalidate() {} })
      const store = useStore(installed(library))
      return [store, () => accept({ useStore: defineStore('hot', second) })]
    }

    test('keeps an option store’s state, and replaces the rest', () => {
      const [store, update] = reload(
        {
          state: () => ({ n: 1, old: 1, box: { a: 1, b: 1 } }),
          getters: { g: (s) => s.n },
          actions: { gone() {} },
        },
        {
          state: () => ({ n: 1, added: 1, box: { b: 1, c: 1 } }),
          getters: { g: (s) => -s.n },
          actions: { f: () => 'new' },
        },
      )
      const { g, n } = library.storeToRefs(store)
      store.n = store.box.b = 5
      expect(g.value).toBe(5)
      update()
      expect(store.$state).toEqual({ n: 5, added: 1, box: { b: 5, c: 1 } })
      n.value++
      expect([g.value, store.f(), store.gone, store.old]).toEqual([-6, 'new', undefined, undefined])
    })

    test('keeps a setup store’s state', () => {
      const version = (step) => () => {
        const n = ref(0)
        return {
          n,
          form: reactive({ name: '' }),
          next: computed(() => n.value + step),
          add: () => (n.value += step),
        }
      }
      const [store, update] = reload(version(1), version(10))
      store.add()
      store.form.name = 'Ada'
      update()
      store.add()
      expect([store.n, store.next, store.form.name, store.$state.n]).toEqual([11, 21, 'Ada', 11])
    })
  })
})
