import { createKairo } from '#adapter'
import { defineStore, snapshot, state, storeToBehaviors } from '@kairo/store'
import { computed, mutable } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { boom, settle } from '../support/index.js'
import { carts, rootWith, storeOf } from './stores.js'

describe.each(Object.entries(carts))('a store in the %s style', (_, define) => {
  const create = () => define()(createKairo())

  function recorded(options) {
    const cart = create()
    const calls = []
    cart.$subscribe(({ type, keys }) => calls.push([type, ...keys.toSorted()].join(' ')), options)
    return [cart, calls]
  }

  test('is one instance for each root', () => {
    const useCart = define()
    const root = createKairo()
    useCart(root).count++
    expect([useCart(root).count, root.run(useCart).count, useCart(createKairo()).count]).toEqual([
      1, 1, 0,
    ])
    expect([useCart.$id, useCart(root).$id]).toEqual(['cart', 'cart'])
  })

  test('has getters that are current, and actions that survive destructuring', async () => {
    const cart = create()
    const { add, addLater } = cart
    expect([cart.total, add(2), add(3), await addLater(4)]).toEqual([0, 2, 5, 9])
    expect([cart.double, cart.quadruple, cart.priceOf(1)]).toEqual([206, 412, 3])
    expect(() => (cart.double = 1)).toThrow(/"double" is a getter/)
  })

  test('$patch merges objects and replaces the rest; $state assigns; $reset starts over', () => {
    const cart = create()
    const initial = snapshot(cart.$state)
    cart.add(1)
    cart.owner.tags.add('a')
    cart.$patch({ owner: { name: 'Bo' }, items: [{ price: 5 }] })
    cart.$patch((draft) => draft.items.push({ price: 1 }))
    cart.$state = { count: 9 }
    expect(snapshot(cart.$state)).toEqual({
      count: 9,
      items: [{ price: 5 }, { price: 1 }],
      owner: { name: 'Bo', tags: new Set('a') },
    })
    for (const price of [1, 2]) {
      cart.$reset()
      expect([snapshot(cart.$state), cart.total]).toEqual([initial, 0])
      cart.add(price)
    }
  })

  test('$subscribe gathers direct writes, and reports a patch at once', async () => {
    const cart = create()
    const callback = vi.fn()
    const stop = cart.$subscribe(callback)
    cart.count++
    cart.owner.tags.add('a')
    expect(callback).not.toHaveBeenCalled()
    await settle()
    cart.$patch({ count: 1, owner: { name: 'Bo' } })
    cart.$patch((draft) => (draft.count = 2))
    stop()
    cart.$patch({ count: 3 })
    expect(callback.mock.calls.map(([mutation]) => mutation)).toEqual([
      { storeId: 'cart', type: 'direct', keys: ['count', 'owner'] },
      {
        storeId: 'cart',
        type: 'patch object',
        keys: ['owner'],
        payload: { count: 1, owner: { name: 'Bo' } },
      },
      { storeId: 'cart', type: 'patch function', keys: ['count'] },
    ])
    expect(callback.mock.calls[0][1]).toBe(cart.$state)
  })

  test('$subscribe follows objects as they enter, are shared and leave', () => {
    const [cart, calls] = recorded({ flush: 'sync' })
    cart.items.push({ price: 1 }, { price: 2 })
    const [first, second] = cart.items
    cart.owner.favourite = { item: first }
    cart.items = cart.items.filter((item) => item !== second)
    calls.length = 0
    first.price++
    second.price++
    cart.items.length = 0
    first.price++
    expect(calls).toEqual(['direct items owner', 'direct items', 'direct owner'])
  })

  test('a throw in $patch or a subscriber surfaces, and later writes notify everyone', () => {
    const [cart, calls] = recorded()
    const doubles = []
    storeToBehaviors(cart).double.watch((value) => void doubles.push(value))
    expect(() => cart.$patch((draft) => (draft.count++, boom()))).toThrow('boom')
    const stop = cart.$subscribe(() => boom('subscriber'))
    const last = vi.fn()
    cart.$subscribe(last)
    expect(() => cart.$patch({ count: 2 })).toThrow('subscriber')
    stop()
    cart.$patch({ count: 3 })
    expect([calls.length, last.mock.calls.length, doubles]).toEqual([3, 2, [2, 4, 6]])
  })

  test('$onAction sees each action, its result and its error, and one action calling another', async () => {
    const cart = create()
    const log = []
    const stop = cart.$onAction(({ name, args, store, after, onError }) => {
      log.push(`${name}/${args.length}/${store === cart}`)
      after((result) => log.push(`${name}=${result}`))
      onError((error) => log.push(`${name}!${error.message}`))
    })
    await cart.addLater(2)
    await expect(cart.addLater(Promise.reject(new Error('late')))).rejects.toThrow('late')
    cart.items = null
    expect(() => cart.add(1)).toThrow(TypeError)
    stop()
    cart.$reset()
    cart.add(1)
    expect(log).toEqual([
      'addLater/1/true',
      'add/1/true',
      'add=2',
      'addLater=2',
      'addLater/1/true',
      'addLater!late',
      'add/1/true',
      expect.stringMatching(/^add!/),
    ])
  })

  test('$dispose drops the state and the subscriptions', async () => {
    const useCart = define()
    const root = createKairo()
    const cart = useCart(root)
    const callback = vi.fn()
    cart.add(1)
    cart.$subscribe(callback)
    cart.$onAction(callback)
    cart.$dispose()
    cart.add(1)
    await settle()
    expect(useCart(root).count).toBe(0)
    expect(callback).not.toHaveBeenCalled()
  })

  test('storeToBehaviors gives writable state and getters', () => {
    const cart = create()
    const behaviors = storeToBehaviors(cart)
    const seen = []
    behaviors.count.subscribe((value) => seen.push(value))
    behaviors.count.value++
    expect([seen, cart.count, behaviors.double.map((n) => n + 1).value]).toEqual([[0, 1], 1, 3])
    expect(Object.keys(behaviors).sort()).toEqual([
      'count',
      'double',
      'items',
      'owner',
      'priceOf',
      'quadruple',
      'total',
    ])
  })

  test('a plugin gets the store, its options and the root, and adds properties', () => {
    const [level, setLevel] = mutable(1)
    const plugin = vi.fn(({ options }) => ({ label: options.label, level }))
    const root = rootWith(plugin)
    const cart = define({ label: 'mine' })(root)
    setLevel(2)
    const [[context]] = plugin.mock.calls
    expect([cart.label, cart.level, Object.keys(context.options.actions)]).toEqual([
      'mine',
      2,
      ['add', 'addLater'],
    ])
    expect(context.store).toBe(cart)
    expect(context.root).toBe(root)
  })
})

test('$reset gives the original values when state is made from a shared object', () => {
  const shared = { user: { name: 'Ada' }, list: [1] }
  const stores = [
    storeOf(shared),
    defineStore('s', () => ({ user: state(shared.user), list: state(shared.list) }))(createKairo()),
  ]
  for (const store of stores) {
    store.user.name = 'Bo'
    store.list.push(2)
    store.$reset()
    expect(snapshot(store.$state)).toEqual({ user: { name: 'Ada' }, list: [1] })
  }
})

test('a store with a throwing getter can be destructured', () => {
  const store = storeOf({ count: 1 }, { getters: { broken: () => boom() } })
  const { count, ...rest } = store
  const { broken } = storeToBehaviors(store)
  expect([count, rest.$id]).toEqual([1, 'test'])
  expect(() => broken.value).toThrow('boom')
})

test('stores use each other, mutually too, in setups, getters and actions', () => {
  const useA = defineStore('a', () => {
    const b = useB()
    return { n: state(1), sum: computed(() => b.n + useC().n) }
  })
  const useB = defineStore('b', () => {
    const a = useA()
    return { n: state(10), readA: () => a.n }
  })
  const useC = defineStore('c', {
    state: () => ({ n: 100 }),
    getters: { all: (c) => c.n + useA().sum },
    actions: { bump: () => useB().n++ },
  })
  const root = createKairo()
  const seen = []
  storeToBehaviors(useA(root)).sum.watch((value) => void seen.push(value))
  useC(root).bump()
  expect([useB(root).readA(), useC(root).all, seen]).toEqual([1, 211, [111]])
})

test("a Behavior derived from state during setup follows the store's state", () => {
  const seen = []
  const store = defineStore('s', () => {
    const count = state(0)
    count.watch((value) => void seen.push(value))
    return { count }
  })(createKairo())
  store.count = 1
  store.$patch({ count: 2 })
  expect(seen).toEqual([1, 2])
})

test('$patch and $state cannot reach a prototype', () => {
  const store = storeOf({ nested: {} })
  const hostile = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}'
  store.$patch(JSON.parse(hostile))
  store.$patch({ nested: JSON.parse(hostile) })
  store.$state = JSON.parse(hostile)
  expect([{}.polluted, store.$state.polluted, store.nested.polluted]).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

test('cyclic state can be patched, watched and reset', () => {
  const cyclic = (name) => {
    const node = { name }
    return Object.assign(node, { self: node })
  }
  const store = storeOf({ node: cyclic('a') })
  const callback = vi.fn()
  store.$subscribe(callback, { flush: 'sync' })
  store.node.self.self.name = 'b'
  store.$patch({ node: cyclic('c') })
  expect([store.node.self.self.name, callback.mock.calls.length]).toEqual(['c', 2])
  store.$reset()
  expect([store.node.name, store.node.self === store.node]).toEqual(['a', true])
})

test('misuse names the cause and the fix', () => {
  const root = createKairo()
  expect(() => carts.option()()).toThrow(/Store "cart" has no kairo root here.*useStore\(root\)/)
  expect(() => defineStore({ id: 'old' })).toThrow(/takes an id/)
  expect(() => defineStore('x', async () => ({}))(root)).toThrow(
    /setup of store "x" must return a plain object/,
  )
  expect(() => storeOf({ a: 1 }, { getters: { a: () => 2 } })).toThrow(/two members named "a"/)
  expect(() => storeOf({}).$patch(null)).toThrow(/plain object or a function/)
  expect(() => storeToBehaviors(carts.option())).toThrow(/not a store/)
  expect(
    () => storeOf({ list: [2, 1] }, { getters: { sorted: (s) => s.list.sort() } }).sorted,
  ).toThrow(/A getter changed store state/)
})

test('a store whose setup throws is built anew on its next use', () => {
  let attempts = 0
  const useStore = defineStore('flaky', () => (attempts++ || boom(), { n: state(1) }))
  const root = createKairo()
  expect(() => useStore(root)).toThrow('boom')
  expect(useStore(root).n).toBe(1)
})
