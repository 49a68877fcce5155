import {
  classAttribute,
  createStore,
  merge,
  omit,
  owned,
  reconcile,
  setField,
  unwrap,
} from '#driver'
import { snapshot } from '@kairo/store'
import { describe, expect, test } from 'vitest'
import { storeOf } from '../store/stores.js'
import { mount, settle } from '../support/index.js'

const initial = () => ({
  items: [
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ],
  flags: { on: true },
})

describe.each([
  [
    "Solid's own store",
    () => {
      const [store] = createStore(initial())
      return [store, (object, key, value) => setField(createStore(object)[1], key, value)]
    },
  ],
  ['a kairo store', () => [storeOf(initial()), (object, key, value) => (object[key] = value)]],
])('an object of %s', (_, create) => {
  test("is still that object in another of Solid's stores, and is followed there", async () => {
    const [store, set] = create()
    const [ui, setUi] = createStore({ first: store.items[0], list: store.items, later: null })
    setField(setUi, 'later', store.items[1])
    await settle()
    const page = await mount(() => <p>{ui.first.name + ui.later.name + ui.list[1].name}</p>)
    set(store.items[1], 'name', 'x')
    await settle()
    expect([
      page.text(),
      store.items.indexOf(ui.first),
      store.items.indexOf(ui.later),
      ui.list === store.items,
    ]).toEqual(['axx', 0, 1, true])
    expect(JSON.stringify(unwrap(ui).later)).toBe('{"id":2,"name":"x"}')
  })

  test('can be the source of reconcile', async () => {
    const [store, set] = create()
    const [rows, setRows] = createStore([])
    setRows(reconcile(store.items))
    const page = await mount(() => <p>{rows.map(({ name }) => name).join()}</p>)
    set(store.items[0], 'name', 'x')
    await settle()
    expect([page.text(), store.items.indexOf(rows[1])]).toEqual(['x,b', 1])
  })

  test('is followed through merged and split props, new keys included', async () => {
    const [store, set] = create()
    const Row = (given) => {
      const props = merge({ mark: '?' }, given)
      return <p {...omit(props, 'id', 'name', 'mark')}>{props.name + props.mark}</p>
    }
    const page = await mount(() => <Row {...store.items[0]} />)
    for (const [key, value] of Object.entries({ name: 'x', mark: '!', title: 't' }))
      set(store.items[0], key, value)
    await settle()
    expect([page.text(), page.find('p').title, page.find('p').id]).toEqual(['x!', 't', ''])
  })

  test('is followed as a list of classes', async () => {
    const [store, set] = create()
    const page = await mount(() => <p {...{ [classAttribute]: store.flags }} />)
    set(store.flags, 'on', false)
    set(store.flags, 'wide', true)
    await settle()
    expect(page.find('p').className).toBe('wide')
  })
})

test("Solid's store leaves a kairo store, its Sets and its frozen objects as they are", async () => {
  const frozen = Object.freeze({})
  const store = storeOf({ row: { frozen, tags: new Set() } })
  const heard = []
  store.$subscribe(({ keys }) => heard.push(keys))
  const [[ui], dispose] = owned(() => createStore({ store, row: store.row }))
  await settle()
  expect([ui.store === store, ui.row.frozen === frozen, heard]).toEqual([true, true, []])
  ui.row.tags.add('a')
  expect(structuredClone(snapshot(ui.row))).toEqual({ frozen: {}, tags: new Set('a') })
  dispose()
})

test("a store's $state is reached through what is left of it", () => {
  const store = storeOf(initial())
  expect(omit(store, 'items').$state).toBe(store.$state)
})
