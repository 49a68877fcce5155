import { createKairo, For, withKairo } from '#adapter'
import { owned, watch } from '#driver'
import { defineStore, serializeStores, snapshot, state } from '@kairo/store'
import { undoRedo } from '@kairo/store/undo'
import { computed } from 'kairo'
import * as pinia from 'pinia'
import { describe, expect, test } from 'vitest'
import { mount, settle, survivors, track } from '../support/index.js'
import { rootWith, storeOf } from './stores.js'

const person = () => ({
  first: 'Ann',
  last: 'Lee',
  get full() {
    return `${this.first} ${this.last}`
  },
  set full(text) {
    ;[this.first, this.last] = text.split(' ')
  },
})

describe.each([
  ['Pinia', (options) => pinia.defineStore('s', options)(pinia.createPinia())],
  ['kairo', (options) => defineStore('s', options)(createKairo())],
])('in %s', (_, create) => {
  /** A store whose getter `seen` is `read`, and has been run once. */
  function following(initial, read) {
    const store = create({ state: initial, getters: { seen: read } })
    void store.seen
    return store
  }

  test('accessors stay live, after $reset too', () => {
    const store = following(
      () => ({ who: person() }),
      (s) => `${s.who.full}/${s.who.last}`,
    )
    store.who.full = 'Bo Ek'
    expect(store.seen).toBe('Bo Ek/Ek')
    store.$reset()
    store.who.first = 'Cy'
    expect(store.seen).toBe('Cy Lee/Lee')
  })

  test('so does an accessor at the top of the state', () => {
    const store = following(person, (s) => s.full)
    store.first = 'Bo'
    expect(store.seen).toBe('Bo Lee')
    store.full = 'Cy Ek'
    expect([store.seen, store.last]).toEqual(['Cy Ek', 'Ek'])
  })

  test('symbol keys are state', () => {
    const tag = Symbol()
    const store = following(
      () => ({ row: { [tag]: { n: 1 } } }),
      (s) => s.row[tag].n,
    )
    store.row[tag].n++
    expect(store.seen).toBe(2)
  })

  test('subclasses of Array, Map and Set keep their methods, and are followed', () => {
    class Stack extends Array {
      get top() {
        return this.at(-1)
      }
      push(item) {
        return super.push(item * 10)
      }
    }
    class Tally extends Map {
      constructor(step) {
        super()
        this.step = step
      }
      count(key) {
        this.set(key, (this.get(key) ?? 0) + this.step)
      }
    }
    class Tags extends Set {
      add(tag) {
        return super.add(tag.toLowerCase())
      }
    }
    const store = following(
      () => ({ stack: new Stack(), tally: new Tally(2), tags: new Tags() }),
      (s) => [s.stack.top, s.tally.get('a'), ...s.tags],
    )
    const seen = [
      () => store.stack.push(1),
      () => store.tally.count('a'),
      () => store.tags.add('X'),
    ].map((write) => (write(), store.seen))
    expect(seen).toEqual([
      [10, undefined],
      [10, 2],
      [10, 2, 'x'],
    ])
    expect(store.tally).toBeInstanceOf(Tally)
  })

  test('an object frozen later can be read, and refuses writes', () => {
    const store = create({
      state: () => ({ config: { inner: { n: 1 } }, list: [{}], later: null }),
    })
    const later = (store.later = { inner: {} })
    void store.later.inner
    for (const object of [store.config, store.list, later]) Object.freeze(object)
    expect([store.config.inner.n, store.list.map((item) => item)]).toEqual([1, [{}]])
    expect(store.later).toBe(later)
    expect(() => (store.config.inner = 1)).toThrow(TypeError)
    expect(() => store.list.push(1)).toThrow(TypeError)
  })

  test('a search takes a starting index, and an item in either form', () => {
    const [a, b] = [{}, {}]
    const store = create({ state: () => ({ list: [] }) })
    store.list.push(a, b, a, NaN)
    const { list } = store
    expect([
      list.indexOf(a, 1),
      list.indexOf(list[0], -2),
      list.lastIndexOf(list[0]),
      list.lastIndexOf(a, -3),
      list.includes(b, 2),
      list.includes(NaN),
    ]).toEqual([2, 2, 2, 0, false, true])
  })
})

test('a proxy that was held when its object was frozen still reads', () => {
  const { config, list } = storeOf({ config: { inner: { n: 1 } }, list: [{ n: 2 }] })
  Object.freeze(config)
  Object.freeze(list)
  expect([config.inner.n, list[0].n, [...list][0].n, list.map(({ n }) => n)]).toEqual([
    1,
    2,
    2,
    [2],
  ])
})

test('Object.defineProperty is a write, and a fixed property can hold an object', () => {
  const store = storeOf({ row: {} }, { getters: { text: (s) => JSON.stringify(s.row) } })
  const parent = {}
  expect(store.text).toBe('{}')
  Object.defineProperty(store.row, 'n', { value: 1, enumerable: true })
  Object.defineProperty(store.row, 'parent', { value: parent })
  expect([store.text, store.row.parent === parent]).toEqual(['{"n":1}', true])
})

test('a subclass with private members is held as it is', () => {
  class Cache extends Map {
    #hits = 0
    hit() {
      return ++this.#hits
    }
  }
  const cache = new Cache()
  expect([storeOf({ cache }).cache.hit(), cache.hit()]).toEqual([1, 2])
})

test("what a subclass's method does through super is followed and undone", () => {
  class Recent extends Set {
    add(item) {
      if (this.size === 2) this.delete([...this][0])
      return super.add(item)
    }
  }
  const options = {
    state: () => ({ recent: new Recent([1, 2]) }),
    getters: { has1: (s) => s.recent.has(1) },
    undo: true,
  }
  const store = defineStore('s', options)(rootWith(undoRedo()))
  expect(store.has1).toBe(true)
  store.recent.add(3)
  expect(store.has1).toBe(false)
  store.$undo()
  expect([store.has1, ...store.recent]).toEqual([true, 1, 2])
})

test('a Map in the initial state can be keyed by its objects', () => {
  const row = {}
  const store = storeOf({ notes: new Map([[row, 'hi']]), rows: [row] })
  expect(store.notes.get(store.rows[0])).toBe('hi')
})

test('a setup store keeps accessors too', () => {
  const store = defineStore('s', () => ({ who: state(person()) }))(createKairo())
  store.$reset()
  store.who.first = 'Bo'
  expect(store.who.full).toBe('Bo Lee')
})

test('$reset drops the keys that were added, but not those of a plugin', () => {
  const plugin = ({ store }) => (
    (store.$state.theme = 'dark'),
    { theme: computed(() => store.$state.theme) }
  )
  const store = defineStore('s', { state: () => ({ n: 0 }) })(rootWith(plugin))
  store.$patch({ n: 1, phone: '555' })
  store.$reset()
  expect(snapshot(store.$state)).toEqual({ n: 0, theme: 'dark' })
})

test('$subscribe hears of an object that came in through a plain reference', () => {
  const store = storeOf({ nodes: [] })
  const heard = []
  store.$subscribe(({ keys }) => heard.push(keys), { flush: 'sync' })
  const node = { children: [] }
  store.nodes.push(node)
  node.children.push({ n: 0 })
  store.nodes[0].children[0].n++
  expect(heard).toEqual([['nodes'], ['nodes']])
})

describe('in a view', () => {
  test('style and a spread follow their objects, and leave them as they were', async () => {
    const store = storeOf({ look: { color: 'red' }, attrs: { title: 'a', style: { top: '1px' } } })
    const page = await mount(() => (
      <div>
        <p style={store.look} />
        <b {...store.attrs} />
      </div>
    ))
    const seen = []
    for (const write of [
      () => (store.look.color = store.attrs.title = 'blue'),
      () => ((store.look.color = 'green'), (store.attrs.style.top = '2px')),
      () => (delete store.look.color, delete store.attrs.title, (store.attrs.id = 'x')),
    ]) {
      write()
      await settle()
      const { title, id, style } = page.find('b')
      seen.push([page.find('p').style.color, title, id, style.top].join())
    }
    expect(seen).toEqual(['blue,blue,,1px', 'green,blue,,2px', ',,x,2px'])
    expect(Reflect.ownKeys(store.attrs)).toEqual(['style', 'id'])
  })

  const Row = withKairo(() => (props) => (
    <li>
      {props.label}
      {props.mark}
    </li>
  ))

  test.each([
    ['alone', (item) => <Row {...item} />],
    ['beside a prop', (item) => <Row {...item} dense="yes" />],
  ])('an item spread into a row %s is followed', async (_, row) => {
    const store = storeOf({ rows: [{ label: 'a' }] })
    const page = await mount(() => <For each={store.rows}>{(item) => row(item)}</For>)
    store.rows[0].label = 'b'
    await settle()
    store.rows[0].mark = '!'
    await settle()
    expect(page.text()).toBe('b!')
  })

  test('an item passed as a prop is still that item', async () => {
    const store = storeOf({ rows: [{}, {}] })
    const Index = withKairo(({ item }) => () => <i>{store.rows.indexOf(item)}</i>)
    const page = await mount(() => <For each={store.rows}>{(item) => <Index item={item} />}</For>)
    expect(page.text()).toBe('01')
  })
})

test.each([
  [
    'array methods',
    ({ list }) => (list.push(1, 2), list.unshift(3), list.splice(1, 1), list.reverse(), list.pop()),
  ],
  ['sort', ({ list }) => list.sort((a, b) => a.n - b.n)],
  ['$patch with a function', ({ store }) => store.$patch((s) => (s.user.name += '!'))],
  ['collections', ({ map }) => (map.set(1, 1), map.delete(1), map.clear())],
  ['$patch with an object', ({ store }) => store.$patch({ user: { name: 'b' } })],
])('writing through %s subscribes nobody', async (_, write) => {
  const store = storeOf({ list: [{ n: 2 }, { n: 1 }], map: new Map(), user: { name: 'a' } })
  const held = { store, list: store.list, map: store.map }
  let runs = 0
  track(
    owned(() =>
      watch(
        () => void (runs++ < 5 && write(held)),
        () => {},
      ),
    )[1],
  )
  await settle()
  store.list.push({ n: 0 })
  for (const item of store.list) if (item.n) item.n++
  store.map.set(1, 2)
  store.user = { name: 'c' }
  await settle()
  expect(runs).toBe(1)
})

describe('absent keys', () => {
  test('an object that was looked up is let go', async () => {
    const store = storeOf({ picked: new Set() })
    const refs = [{}, {}].map(
      (row) => (void computed(() => store.picked.has(row)).value, new WeakRef(row)),
    )
    expect([await survivors(refs), store.picked.size]).toEqual([0, 0])
  })

  test('of many other keys, only a few are kept', async () => {
    const store = storeOf({ byId: {} })
    const refs = Array.from({ length: 1000 }, (_, n) => {
      const key = Symbol(n)
      void computed(() => store.byId[key]).value
      return new WeakRef(key)
    })
    // The store keeps 64, and the JavaScript engine's caches may keep the last few.
    expect(await survivors(refs, 70)).toBeLessThanOrEqual(70)
    expect(store.byId.x).toBeUndefined()
  })

  test('however many are followed, adding one re-runs only its reader', async () => {
    const store = storeOf({ picked: new Set() })
    const ids = Array.from({ length: 600 }, (_, id) => id)
    const runs = []
    const Row = withKairo(({ id }) => () => (
      <i>{(runs.push(id), store.picked.has(id) ? `${id},` : '')}</i>
    ))
    const page = await mount(() => <For each={ids}>{(id) => <Row id={id} />}</For>)
    runs.length = 0
    for (const id of [3, 599]) store.picked.add(id)
    await settle()
    expect([page.text(), runs.splice(0)]).toEqual(['3,599,', [3, 599]])
    store.picked.delete(599)
    await settle()
    store.picked.add(599)
    await settle()
    expect([page.text(), runs]).toEqual(['3,599,', [599, 599]])
  })
})

describe('state 12,000 levels deep', () => {
  function chain() {
    let link = { n: 0 }
    for (let depth = 0; depth < 12_000; depth++) link = { next: link }
    return link
  }
  function last(link) {
    while (link.next) link = link.next
    return link
  }

  test('can be made, followed, copied, reset and undone', () => {
    const store = defineStore('s', { state: () => ({ chain: chain() }), undo: true })(
      rootWith(undoRedo()),
    )
    const heard = []
    store.$subscribe(({ keys }) => heard.push(...keys))
    store.$patch(() => last(store.chain).n++)
    store.$reset()
    store.$undo()
    expect([last(snapshot(store.chain)).n, heard.length]).toEqual([1, 3])
  })

  test('is too deep to merge or to serialize, and the errors say so', () => {
    const root = createKairo()
    defineStore('s', { state: () => ({ chain: chain() }) })(root)
    expect(() => serializeStores(root)).toThrow(/within 1000 levels/)
    expect(() => storeOf({ chain: chain() }).$patch({ chain: chain() })).toThrow(
      /at most 1000 levels/,
    )
  })
})
