// Where Solid meets a Pinia store's objects, getters and actions.

import { toBehavior } from '#adapter'
import { classAttribute, createStore, merge, omit } from '#driver'
import { snapshot } from '@kairo/store'
import * as library from '@kairo/store/pinia'
import * as solid from 'solid-js'
import { describe, expect, inject, test } from 'vitest'
import { computed, ref } from 'vue'
import { logged, mount, settle, track } from '../../support/index.js'
import { carts } from '../carts.js'
import { installed, isDevelopment } from '../support.js'

const { createMemo, createRoot, createSignal } = solid
const { defineStore } = library
const isSolid2 = inject('host') === 'solid'

const storeOf = (options) => defineStore('store', options)(installed(library))
const owned = (fn) => createRoot((dispose) => (track(dispose), fn()))

/** Runs `read` in a computation, and lists its results. The limit ends a loop. */
function follow(read) {
  const results = []
  const memo = owned(() => createMemo(() => results.length < 20 && results.push(read())))
  return mount(() => <i>{memo()}</i>).then(() => results)
}

describe('an object', () => {
  const Title = (props) => <p title={props.title} />

  test('works as a style and as a class', async () => {
    const store = storeOf({ state: () => ({ style: { color: 'red' }, flags: { on: false } }) })
    const { style } = store
    const page = await mount(() => (
      <>
        <p style={store.style} />
        <p style={style} title={store.$id} />
        <p {...{ style: store.style }} />
        <b {...{ [classAttribute]: store.flags }} />
        {isSolid2 && <b class={store.flags} />}
        {isSolid2 && <b class={[[store.flags]]} id={store.$id} />}
      </>
    ))
    const shown = (selector, name) => [
      ...new Set(page.all(selector).map((element) => element.getAttribute(name))),
    ]
    style.color = 'blue'
    store.flags.on = true
    await settle()
    expect([shown('p', 'style'), shown('b', 'class')]).toEqual([['color: blue;'], ['on']])
    delete style.color
    style.top = '1px'
    store.flags = { off: true }
    await settle()
    expect([shown('p', 'style'), shown('b', 'class')]).toEqual([['top: 1px;'], ['off']])
  })

  test('is not looked into by a computation that only passes it on', async () => {
    const store = storeOf({ state: () => ({ row: { n: 0 } }) })
    const memo = []
    const read = owned(() => createMemo(() => (memo.push(0), store.row)))
    await mount(() => <p>{typeof read()}</p>)
    store.row.n++
    await settle()
    expect(memo).toHaveLength(1)
  })

  test('works in spreads, and in merged and split props', async () => {
    const store = storeOf({ state: () => ({ row: { title: 'a', id: 'x' } }) })
    const { row } = store
    const page = await mount(() => {
      const merged = merge({ z: 1 }, () => row)
      const rest = omit(merged, 'id')
      return [
        <p {...store.row} />,
        <p {...row} />,
        <p lang="en" {...store.row} />,
        <Title z={1} {...store.row} />,
        <Title {...row} />,
        <p title={merged.title} />,
        <p title={rest.title} />,
      ]
    })
    row.title = 'b'
    await settle()
    expect(page.all('p').map(({ title }) => title)).toEqual(Array(7).fill('b'))
  })

  test.each([
    ['a spread', (row) => <Title z={1} {...row} />],
    ['merged props', (row) => Title(merge({ z: 1 }, row))],
    ['split props', (row) => Title(omit(row, 'id'))],
  ])('from a variable works in %s, or on Solid 1.9 gets a warning', async (_, View) => {
    const { row } = storeOf({ state: () => ({ row: { title: 'a', id: 'x' } }) })
    const Row = () => View(row)
    const page = await mount(() => <Row />)
    row.title = 'b'
    await settle()
    if (isSolid2) expect(page.find('p').title).toBe('b')
    const warnings = !isSolid2 && isDevelopment ? [expect.stringContaining('() => row')] : []
    expect(logged.splice(0)).toEqual(warnings)
  })

  test.runIf(isSolid2)('works in a Solid store once it is marked raw', async () => {
    const store = storeOf({ state: () => ({ rows: [{ name: 'a' }] }) })
    const [held, edit] = createStore({ rows: solid.markRaw(store.rows) })
    const page = await mount(() => <p>{held.rows[0].name + held.rows.length}</p>)
    store.rows.push({})
    edit((draft) => void (draft.rows[0].name = 'b'))
    await settle()
    expect([page.text(), store.rows[0].name, held.rows === store.rows]).toEqual(['b2', 'b', true])
    for (const warning of logged.splice(0)) expect(warning).toContain('unless it is marked raw')
  })

  test('can be held in a signal, or copied into a Solid store', async () => {
    const store = storeOf({ state: () => ({ row: { name: 'a' } }) })
    const [selected] = createSignal(store.row)
    const [draft] = createStore({ row: snapshot(store.row) })
    const page = await mount(() => <p>{selected().name + draft.row.name}</p>)
    selected().name = 'b'
    await settle()
    expect([page.text(), store.row.name]).toEqual(['ba', 'b'])
  })

  test.runIf(isDevelopment)('gets a warning in a Solid store', async () => {
    const store = storeOf({ state: () => ({ row: { name: 'a' } }) })
    const [held] = createStore({ row: store.row })
    await mount(() => <p>{held.row.name}</p>)
    expect(logged.splice(0)).toEqual([expect.stringContaining('Keep the object in a signal')])
  })
})

describe('a getter', () => {
  test.each([
    ['an option store', (read) => ({ getters: { value: read } })],
    ['a setup store', (read) => () => ({ value: computed(read) })],
  ])('of %s follows signals, once for each write', async (_, define) => {
    const [count, setCount] = createSignal(1)
    const offset = ref(0)
    let runs = 0
    const pinia = installed(library)
    const read = () => (runs++, count() * 2 + offset.value)
    const store = defineStore('store', define(read))(pinia)
    const inVue = computed(() => store.value)
    expect(inVue.value).toBe(2)
    setCount(2)
    await settle()
    expect(inVue.value).toBe(4)

    const seen = await follow(() => store.value)
    for (const write of [() => setCount(3), () => offset.value++, () => setCount(4)]) {
      write()
      await settle()
    }
    expect([seen, inVue.value, runs]).toEqual([[4, 6, 7, 9], 9, 5])
  })

  test("follows a signal through toBehavior in a setup's private computed", async () => {
    const [count, setCount] = createSignal(1)
    const store = storeOf(() => {
      const source = toBehavior(count)
      const double = computed(() => source.value * 2)
      return { first: double.value, value: computed(() => double.value) }
    })
    const seen = await follow(() => store.value)
    setCount(2)
    await settle()
    expect(seen).toEqual([2, 4])
  })
})

describe.each(Object.entries(carts))(
  'a computation, with a store in the %s style,',
  (_, define) => {
    test.each([
      ['an action', (cart) => cart.add(1)],
      ['an async action', (cart) => void cart.addLater(1)],
      ['a patch', (cart) => cart.$patch((state) => state.count++)],
      ['$state', (cart) => (cart.$state = { count: 1 })],
      ['an assignment', (cart) => (cart.count = 1)],
    ])('is not subscribed by %s, nor by its listeners', async (_, write) => {
      const cart = define(library)(installed(library))
      cart.$subscribe(() => cart.owner.name, { flush: 'sync' })
      cart.$onAction(() => cart.owner.name)
      const runs = [await follow(() => write(cart)), await follow(() => write(cart))]
      cart.count = 50
      cart.owner.name = 'Bo'
      await settle()
      expect(runs.map(({ length }) => length)).toEqual([1, 1])
    })
  },
)

test('a computation follows an action that only reads', async () => {
  const [factor, setFactor] = createSignal(2)
  const store = storeOf(() => {
    const count = ref(1)
    return { count, times: () => count.value * factor() }
  })
  const seen = await follow(() => store.times())
  store.count++
  await settle()
  setFactor(3)
  await settle()
  expect(seen).toEqual([2, 4, 6])
})

test("a listener can set a signal, when a component's body has woken it", async () => {
  const store = storeOf({ state: () => ({ n: 0 }), actions: { run() {} } })
  const Child = () => {
    store.$patch({ n: 1 })
    store.n++
    store.run()
  }
  const Parent = () => {
    const [heard, setHeard] = createSignal('')
    const hear = (word) => setHeard((words) => `${words}${word};`)
    store.$subscribe(({ type }) => hear(type), { flush: 'sync' })
    store.$onAction(({ name, after }) => (hear(name), after(() => hear('after'))))
    return (
      <p>
        {heard()}
        <Child />
      </p>
    )
  }
  expect((await mount(() => <Parent />)).text()).toBe('patch object;direct;run;after;')
})
