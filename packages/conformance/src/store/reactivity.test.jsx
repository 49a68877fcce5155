import { For, withKairo } from '#adapter'
import { snapshot, storeToBehaviors } from '@kairo/store'
import { computed } from 'kairo'
import { expect, test, vi } from 'vitest'
import { mount, settle } from '../support/index.js'
import { storeOf } from './stores.js'

const readers = {
  'object.a': (s) => s.object.a,
  'object has b': (s) => 'b' in s.object,
  'object keys': (s) => Object.keys(s.object),
  'list[0]': (s) => s.list[0],
  'list[2]': (s) => s.list[2],
  'list length': (s) => s.list.length,
  'list items': (s) => [...s.list],
  'map a': (s) => s.map.get('a'),
  'map size': (s) => s.map.size,
  'map values': (s) => [...s.map.values()],
  'set has 1': (s) => s.set.has(1),
  'set items': (s) => s.set.forEach(() => {}),
}

test.each([
  [(s) => s.object.a++, ['object.a']],
  [(s) => (s.object.a = 1), []],
  [(s) => (s.object.b = undefined), ['object has b', 'object keys']],
  [(s) => delete s.object.a, ['object.a', 'object keys']],
  [(s) => (s.list[1] = 9), ['list items']],
  [(s) => s.list.push(4), ['list length', 'list items']],
  [(s) => s.list.reverse(), ['list[0]', 'list[2]', 'list items']],
  [(s) => (s.list.length = 1), ['list[2]', 'list length', 'list items']],
  [(s) => s.list.shift(), ['list[0]', 'list[2]', 'list length', 'list items']],
  [(s) => s.map.set('a', 2), ['map a', 'map values']],
  [(s) => s.map.set('b', 2), ['map size', 'map values']],
  [(s) => s.map.clear(), ['map a', 'map size', 'map values']],
  [(s) => s.set.add(1), []],
  [(s) => s.set.add(2), ['set items']],
  [(s) => s.set.delete(1), ['set has 1', 'set items']],
])('%s re-runs, once each, only %j', (write, expected) => {
  const store = storeOf({
    object: { a: 1 },
    list: [1, 2, 3],
    map: new Map([['a', 1]]),
    set: new Set([1]),
  })
  const reran = []
  for (const [name, read] of Object.entries(readers))
    computed(() => (reran.push(name), read(store))).watch(() => {})
  reran.length = 0
  write(store)
  expect(reran.sort()).toEqual(expected.sort())
})

test('objects keep one identity, however they are reached', () => {
  const store = storeOf({ list: [], map: new Map(), set: null })
  const item = { n: 1 }
  store.list.push(item)
  const [held] = store.list
  store.map.set(item, held)
  store.set = new Set([held])
  store.list = store.list.filter(() => true)
  const reached = [
    store.list.find(() => true),
    store.list.reduce((_, x) => x, 0),
    store.list.at(-1),
    store.map.get(held),
    ...store.map.keys(),
    ...store.set,
  ]
  expect(reached.every((found) => found === held)).toBe(true)
  expect([
    store.list.indexOf(item),
    store.list.includes(held),
    store.set.has(item),
    store.set.isSubsetOf(new Set([held])),
  ]).toEqual([0, true, true, true])
})

test('class instances and frozen objects are held as they are', () => {
  class Money {
    #cents = 5
    get cents() {
      return this.#cents
    }
  }
  const initial = { money: new Money(), frozen: Object.freeze({ inner: {} }) }
  const store = storeOf(initial)
  for (const key in initial) expect(store[key]).toBe(initial[key])
  expect(store.money.cents).toBe(5)
})

test('snapshot gives plain data that can be cloned', () => {
  const store = storeOf({ list: [{ n: 1 }], picked: null })
  store.picked = { item: store.list[0] }
  expect(structuredClone(snapshot(store.$state))).toEqual({
    list: [{ n: 1 }],
    picked: { item: { n: 1 } },
  })
})

test('an action that pushes many items runs a watched total once', () => {
  const total = vi.fn((s) => s.items.reduce((sum, n) => sum + n, 0))
  const fill = function () {
    for (let count = 0; count < 10_000; count++) this.items.push(1)
  }
  const store = storeOf({ items: [] }, { getters: { total }, actions: { fill } })
  storeToBehaviors(store).total.watch(() => {})
  store.fill()
  expect([store.total, total.mock.calls.length]).toEqual([10_000, 2])
})

test('changing one item of 10,000 re-runs only its readers', async () => {
  const store = storeOf({ items: Array.from({ length: 10_000 }, (_, label) => ({ label })) })
  let reads = 0
  const Row = withKairo(({ item }) => () => <li>{(reads++, item.label)}</li>)
  const page = await mount(() => (
    <ul>
      <For each={(reads++, store.items)}>{(item) => <Row item={item} />}</For>
    </ul>
  ))
  reads = 0
  store.items[5000].label = 'changed'
  await settle()
  expect([page.all('li')[5000].textContent, reads]).toEqual(['changed', 1])
})

test('For follows every kind of edit to an array in a store', async () => {
  const store = storeOf({ items: [{ n: 1 }, { n: 2 }] })
  const page = await mount(() => <For each={store.items}>{(item) => <i>{item.n}</i>}</For>)
  const texts = []
  for (const edit of [
    (l) => l.reverse(),
    (l) => l.push({ n: 3 }),
    (l) => (l[0] = { n: 4 }),
    (l) => l[1].n--,
    (l) => l.splice(0, 2),
  ]) {
    edit(store.items)
    await settle()
    texts.push(page.text())
  }
  expect(texts).toEqual(['21', '213', '413', '403', '3'])
})

test.each([
  ['fill', (list) => list.fill(0), '0,1,2'],
  ['reverse', (list) => list.reverse(), '2'],
  ['copyWithin', (list) => list.copyWithin(1, 0, 1), '0,1'],
])("an array's keys are followed as %s changes its holes", async (_, change, keys) => {
  const store = storeOf({ list: [1] })
  store.list.length = 3
  const Keys = withKairo(() => () => <p>{Object.keys(store.list).join()}</p>)
  const page = await mount(() => <Keys />)
  change(store.list)
  await settle()
  expect(page.text()).toBe(keys)
})
