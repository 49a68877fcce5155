import { createKairo } from '@kairo/adapter-core'
import { configureStores, defineStore, serializeStores, snapshot } from '@kairo/store'
import { acceptServerState, serializeChanges } from '@kairo/store/integration'
import { persistence } from '@kairo/store/persist'
import { defineStore as definePiniaStore } from '@kairo/store/pinia'
import { undoRedo } from '@kairo/store/undo'
import { describe, expect, onTestFinished, test } from 'vitest'

const defaults = () => ({
  title: '',
  user: { name: '', theme: 'light' },
  rows: [],
  tags: new Set(),
  prices: new Map(),
  byId: {},
})

function newRoot() {
  const root = createKairo()
  onTestFinished(() => root.dispose())
  return root
}

const tick = () => new Promise((resolve) => setTimeout(resolve))

describe.each([
  ['@kairo/store', defineStore],
  ['@kairo/store/pinia', definePiniaStore],
])('a store from %s', (_, define) => {
  const useShop = define('shop', {
    state: defaults,
    getters: { count: (state) => state.rows.length },
    persist: true,
    undo: true,
  })

  /** What a server sends after `change`. */
  function sent(change) {
    const root = newRoot()
    useShop(root).$patch(change)
    return serializeStores(root)
  }

  function openPage(plugins = []) {
    const root = newRoot()
    const server = acceptServerState(root, { rewinds: true })
    root.run(() => configureStores({ plugins }))
    return { server, shop: () => useShop(root) }
  }

  test('is sent again only when it has changed', () => {
    const [root, memory] = [newRoot(), new Map()]
    define('other', { state: () => ({ secret: 'unchanged' }) })(root)
    expect(serializeChanges(root, memory)).toContain('unchanged')
    expect(serializeChanges(root, memory)).toBeUndefined()
    useShop(root).title = 'new'
    expect(serializeChanges(root, memory)).toMatch(/^(?!.*unchanged).*new/)
  })

  test("takes the server's later changes, and keeps the visitor's", () => {
    const { server, shop } = openPage()
    server.receive(sent({ title: 'first' }))
    const { user, rows } = shop()
    shop().$patch({ title: 'mine', user: { theme: 'dark' } })
    server.receive(sent({ title: 'first', user: { name: 'Ada' }, rows: [1] }))
    expect(shop()).toMatchObject({ title: 'mine', count: 1 })
    expect([user, rows]).toEqual([{ name: 'Ada', theme: 'dark' }, [1]])
  })

  test("does so when it was made before the server's first word", () => {
    const { server, shop } = openPage()
    shop().rows.push('mine')
    server.receive(sent({ title: 'late' }))
    expect(shop()).toMatchObject({ title: 'late', rows: ['mine'] })
  })

  test.each([true, false])("takes only a fragment's own changes (in use: %s)", (inUse) => {
    const { server, shop } = openPage()
    server.receive(sent({ title: 'page' }))
    if (inUse) shop()
    server.receive(sent({ user: { name: 'Ada' } }), { fragment: true })
    expect(shop()).toMatchObject({ title: 'page', user: { name: 'Ada' } })
  })

  test('rewinds to any state and returns whole, with the same objects in the same order', () => {
    let seed = 1
    const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit
    const some = (make) =>
      [...new Set([random(5), random(5), random(5)].slice(random(4)))].map(make)
    const anyState = () => ({
      title: `t${random(2)}`,
      user: random(4) ? { name: `n${random(2)}`, seen: new Date(random(2)) } : null,
      rows: some((id) => (random(2) ? { id, parts: some(String) } : id)),
      tags: new Set(some(String)),
      prices: new Map(some((id) => [id, { amount: random(2) }])),
      byId: Object.fromEntries(some((id) => [`k${id}`, [random(2)]])),
    })
    const print = (state) =>
      JSON.stringify(state, (_, value) => (value?.forEach ? [...value] : value))

    for (let run = 0; run < 200; run++) {
      const [theirs, ours] = [anyState(), anyState()]
      const { server, shop } = openPage()
      shop().$state = snapshot(ours)
      const objects = () => [shop().user, ...shop().rows, ...shop().prices.values()]
      const before = objects()
      const restore = server.rewind([sent((state) => Object.assign(state, snapshot(theirs)))])
      expect([print(shop().$state), shop().count]).toEqual([print(theirs), theirs.rows.length])
      restore()
      expect([print(shop().$state), shop().count]).toEqual([print(ours), ours.rows.length])
      expect(objects().every((object, index) => object === before[index])).toBe(true)
    }
  })

  function withStorage() {
    const writes = []
    const storage = {
      getItem: () => writes.at(-1) ?? '{"rows":["stored"],"title":"stored"}',
      setItem: (key, text) => key === 'kairo:shop' && writes.push(text),
    }
    return { writes, ...openPage([persistence({ storage }), undoRedo()]) }
  }

  test('is rewound as it is made, and neither storage nor undo hears of it', async () => {
    const { server, shop, writes } = withStorage()
    const restore = server.rewind([sent({ title: 'server' })])
    expect(shop()).toMatchObject({ title: 'server', count: 0 })
    restore()
    expect(shop()).toMatchObject({ title: 'stored', count: 1 })
    await tick()
    expect(writes.filter((text) => !text.includes('stored') || text.includes('server'))).toEqual([])
    expect(shop().$canUndo).toBe(false)
  })

  test('keeps what a setup writes while it is rewound, and stores only the result', async () => {
    const { server, shop, writes } = withStorage()
    shop()
    const restore = server.rewind([sent({ title: 'server' })])
    shop().$patch((state) => {
      state.title = 'server'
      state.rows.push('added')
    })
    restore()
    expect(shop()).toMatchObject({ title: 'stored', rows: ['stored', 'added'] })
    await tick()
    expect(writes.at(-1)).toMatch(/stored.*added/)
    expect(writes.join()).not.toContain('server')
  })
})
