import { useCounter, useLocalStorage } from '@vueuse/core'
import { describe, expect, test, vi } from 'vitest'
import {
  computed,
  effectScope,
  isReactive,
  isRef,
  markRaw,
  nextTick,
  reactive,
  readonly,
  ref,
  toRaw,
  triggerRef,
  watch,
  watchEffect,
} from 'vue'
import { boom, logged, nextTask } from '../../support/index.js'
import { carts } from '../carts.js'
import { installed, isDevelopment, libraries } from '../support.js'

describe.each(libraries)('%s', (_, library) => {
  const { defineStore, MutationType, shouldHydrate, skipHydrate, storeToRefs } = library
  const create = (...definition) => defineStore('test', ...definition)(installed(library))

  test('a watcher follows the keys that it patches', async () => {
    const store = create({ state: () => ({ id: 0 }) })
    const stop = watchEffect(() => store.$patch({ id: 7 }))
    store.$reset()
    await nextTick()
    stop()
    expect(store.id).toBe(7)
  })

  test("a plugin of the app's own can take the persist option", () => {
    const seen = []
    const pinia = installed(library).use(({ options }) => void seen.push(options.persist))
    defineStore('test', { persist: true })(pinia)
    expect([seen, logged]).toEqual([[true], []])
  })

  describe.each(Object.entries(carts))('a store in the %s style', (_, define) => {
    const createCart = () => define(library)(installed(library))

    test('has state, getters and actions, and is a reactive object', () => {
      const cart = createCart()
      const { add } = cart
      expect([add(5), cart.count, cart.double, cart.$id]).toEqual([7, 1, 2, 'cart'])
      expect(Object.keys(cart.$state)).toEqual(['count', 'items', 'owner', 'page'])
      expect([isReactive(cart), isReactive(cart.items[0]), isReactive(cart.page)]).toEqual([
        true,
        true,
        false,
      ])
      expect(ref(cart).value).toBe(cart)
      expect(structuredClone(toRaw(cart.items))).toEqual([{ price: 5 }])
    })

    test('reports each kind of mutation, when Vue would', async () => {
      const cart = createCart()
      const log = []
      for (const flush of ['post', 'pre', 'sync'])
        cart.$subscribe(({ type }, state) => log.push(`${flush} ${type} ${state.count}`), { flush })
      cart.count++
      cart.count++
      expect(log.splice(0)).toEqual(['sync direct 1', 'sync direct 2'])
      await nextTick()
      expect(log.splice(0)).toEqual(['pre direct 2', 'post direct 2'])

      const callback = vi.fn()
      cart.$subscribe(callback)
      cart.$patch({ count: 3 })
      cart.$patch((state) => state.count++)
      await nextTask()
      expect(callback.mock.calls.map(([mutation]) => mutation)).toMatchObject([
        { type: MutationType.patchObject, storeId: 'cart', payload: { count: 3 } },
        { type: MutationType.patchFunction, storeId: 'cart' },
      ])
    })

    test('ends listeners with their scope, unless they are detached', () => {
      const cart = createCart()
      const log = []
      const scope = effectScope()
      scope.run(() => {
        cart.$subscribe(() => log.push('subscriber'))
        cart.$subscribe(() => log.push('detached subscriber'), { detached: true })
        cart.$onAction(() => log.push('listener'))
        cart.$onAction(() => log.push('detached listener'), true)
      })
      scope.stop()
      cart.add(1)
      cart.$patch({})
      expect(log).toEqual(['detached listener', 'detached subscriber'])
    })

    test('tells $onAction of calls, results and errors', async () => {
      const cart = createCart()
      const log = []
      const stop = cart.$onAction(({ name, args, store, after, onError }) => {
        log.push([name, args.length, store === cart])
        after((result) => log.push(`${name} gave ${result}`))
        onError((error) => log.push(`${name} threw ${error}`))
      })
      await cart.addLater(1)
      await expect(cart.addLater(Promise.reject('no'))).rejects.toBe('no')
      stop()
      cart.add(1)
      expect(log).toEqual([
        ['addLater', 1, true],
        ['add', 1, true],
        'add gave 203',
        'addLater gave 203',
        ['addLater', 1, true],
        'addLater threw no',
      ])
    })

    test('gives refs that stay joined to it', () => {
      const cart = createCart()
      const refs = storeToRefs(cart)
      expect(Object.keys(refs).toSorted()).toEqual([
        'count',
        'double',
        'items',
        'owner',
        'page',
        'total',
      ])
      refs.count.value = 4
      expect([cart.count, refs.double.value]).toEqual([4, 8])
    })

    test('follows a shallow ref only when it is replaced or triggered', () => {
      const cart = createCart()
      const length = computed(() => cart.page.rows.length)
      expect(length.value).toBe(1)
      cart.page.rows.push(2)
      expect(length.value).toBe(1)
      triggerRef(toRaw(cart.$state).page)
      expect(length.value).toBe(2)
    })

    test('tells of a patch inside a shallow ref', () => {
      const cart = createCart()
      const length = computed(() => cart.page.rows.length)
      expect(length.value).toBe(1)
      cart.$patch({ page: { rows: [] } })
      expect(length.value).toBe(0)
    })

    test('leaves its state in the pinia when it is disposed', () => {
      const [useCart, pinia] = [define(library), installed(library)]
      const first = useCart(pinia)
      const callback = vi.fn()
      first.count = 3
      first.$subscribe(callback, { flush: 'sync' })
      first.$dispose()
      const second = useCart(pinia)
      second.count++
      expect([second === first, second.count, callback.mock.calls]).toEqual([false, 4, []])
      second.$dispose()
      delete pinia.state.value.cart
      expect(useCart(pinia).count).toBe(0)
    })

    test('starts from the state that the pinia has', () => {
      const pinia = installed(library)
      pinia.state.value = {
        cart: { count: 2, items: [{ price: 1 }], owner: { name: 'Bo' }, page: {} },
      }
      const cart = define(library)(pinia)
      expect([cart.total, cart.owner.name]).toEqual([5, 'Bo'])
      cart.count++
      expect(pinia.state.value.cart.count).toBe(3)
    })
  })

  test('$patch merges objects, and replaces lists, collections and reactive objects', () => {
    class Point {
      y = 2
    }
    const store = create({
      state: () => ({
        a: { x: 1 },
        b: { x: 1 },
        c: { x: 1 },
        list: [1, 2],
        map: new Map([[1, 1]]),
      }),
    })
    store.$patch({
      a: { y: 2 },
      b: reactive({ y: 2 }),
      c: new Point(),
      list: [3],
      map: new Map([[2, 2]]),
    })
    expect(store.$state).toEqual({
      a: { x: 1, y: 2 },
      b: { y: 2 },
      c: { x: 1, y: 2 },
      list: [3],
      map: new Map([[2, 2]]),
    })
  })

  test('class instances in state are reactive, unless marked raw', () => {
    class Counter {
      n = 0
    }
    const store = create({ state: () => ({ open: new Counter(), raw: markRaw(new Counter()) }) })
    expect([isReactive(store.open), isReactive(store.raw)]).toEqual([true, false])
  })

  test('$reset calls state() again, and a setup store has to bring its own', () => {
    let calls = 0
    const store = create({ state: () => ({ call: ++calls, user: { a: 1 } }) })
    store.user.b = 2
    store.$reset()
    expect(store.$state).toEqual({ call: 2, user: { a: 1 } })
    expect(create(() => ({ $reset: () => 'own' })).$reset()).toBe('own')
    const { $reset } = create(() => ({}))
    if (isDevelopment) expect($reset).toThrow('$reset()')
    else expect($reset()).toBeUndefined()
  })

  test('a setup has writable computeds, read-only refs and watchers that end with it', async () => {
    const seen = []
    const store = create(() => {
      const n = ref(1)
      watch(n, (value) => seen.push(value))
      return {
        n,
        view: readonly(n),
        twice: computed({ get: () => n.value * 2, set: (to) => (n.value = to / 2) }),
      }
    })
    storeToRefs(store).twice.value = 6
    await nextTick()
    store.$dispose()
    store.twice = 8
    await nextTick()
    expect([seen, store.view, 'twice' in store.$state]).toEqual([[3], 4, false])
  })

  test('VueUse works in a setup and in state()', async () => {
    localStorage.setItem('theme', 'dark')
    const counter = create(() => useCounter(1, { max: 2 }))
    counter.inc(5)
    const settings = create({ state: () => ({ theme: useLocalStorage('theme', 'light') }) })
    expect([counter.count, settings.theme]).toEqual([2, 'dark'])
    settings.theme = 'blue'
    await nextTick()
    expect(localStorage.getItem('theme')).toBe('blue')
  })

  test('skipHydrate keeps a value from being replaced', () => {
    const pinia = installed(library)
    pinia.state.value.test = { own: 'server', other: 'server', map: new Map([[2, 2]]) }
    const own = skipHydrate(ref('client'))
    const store = defineStore('test', () => ({
      own,
      other: ref('client'),
      map: reactive(new Map([[1, 1]])),
    }))(pinia)
    expect(store.$state).toEqual({ own: 'client', other: 'server', map: new Map([[2, 2]]) })
    expect([own, ref(), {}, 1, null].map(shouldHydrate)).toEqual([false, true, true, true, true])
  })

  test('the hydrate option runs only when the pinia has state', () => {
    const hydrate = vi.fn((state) => (state.n = ref(state.n + 1)))
    const useStore = defineStore('test', { state: () => ({ n: 0 }), hydrate })
    useStore(installed(library))
    const pinia = installed(library)
    pinia.state.value.test = { n: 5 }
    expect([
      useStore(pinia).n,
      hydrate.mock.calls.length,
      isRef(toRaw(pinia.state.value.test).n),
    ]).toEqual([6, 1, true])
  })

  test('the action helper names what the setup keeps to itself', () => {
    const store = create(({ action }) => {
      const hidden = action(() => boom(), 'hidden')
      const unheard = () => {}
      return { unheard, run: () => (unheard(), hidden()) }
    })
    const names = []
    store.$onAction(({ name, onError }) => onError(() => names.push(name)))
    expect(store.run).toThrow('boom')
    expect(names).toEqual(['hidden', 'run'])
  })

  test.runIf(isDevelopment)("a mutation has Vue's record of its writes", async () => {
    const store = create({ state: () => ({ a: 1, b: 1 }) })
    const keys = []
    store.$subscribe(({ events }) => keys.push([events].flat().map(({ key }) => key)), {
      flush: 'sync',
    })
    store.a++
    store.$patch({ a: 5, b: 5 })
    expect(keys).toEqual([['a'], ['a', 'b']])
  })

  test('a function subscribes once', () => {
    const store = create({})
    const callback = vi.fn()
    store.$subscribe(callback)
    store.$subscribe(callback)()
    store.$patch({})
    expect([callback.mock.calls.length, logged.splice(0).length]).toEqual([1, +isDevelopment])
  })
})
