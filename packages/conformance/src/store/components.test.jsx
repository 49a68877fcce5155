import { createKairo, InjectToken, KairoApp, Show, toBehavior, withKairo } from '#adapter'
import { plain, signal } from '#driver'
import { acceptHMRUpdate, configureStores, defineStore, provideStore, state } from '@kairo/store'
import { inject, mutable, provide } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { logEffect, mount, settle, survivors } from '../support/index.js'
import { carts } from './stores.js'

const useCart = carts.option()
const counter = () => {
  const cart = useCart()
  return () => <button onClick={() => cart.add(1)}>{cart.double}</button>
}
const kinds = { kairo: withKairo, plain }
const [Counter, PlainCounter] = [withKairo(counter), plain(counter)]

test('kairo components, plain ones and the global setup share a store', async () => {
  const page = await mount(
    () => (
      <p>
        <Counter />
        <PlainCounter />
      </p>
    ),
    () => useCart().count++,
  )
  await page.click()
  expect(page.text()).toBe('44')
})

test.each(Object.entries(kinds))(
  'subscriptions end with a %s component unless detached; the store stays',
  async (_, component) => {
    const [own, detached] = [vi.fn(), vi.fn()]
    const root = createKairo()
    const Subscriber = component(() => {
      const cart = useCart()
      cart.$subscribe(own)
      cart.$onAction(own)
      cart.$subscribe(detached, { detached: true })
      cart.$onAction(detached, true)
      return () => null
    })
    const page = await mount(() => <Subscriber />, root)
    useCart(root).add(1)
    await settle()
    page.unmount()
    useCart(root).add(1)
    await settle()
    expect([own.mock.calls.length, detached.mock.calls.length, useCart(root).count]).toEqual([
      2, 4, 2,
    ])
  },
)

test('a store belongs to the root, not to the component that first used it', async () => {
  const log = []
  const Name = InjectToken.for('name')
  const [source, setSource] = signal(0)
  const useStore = defineStore(
    's',
    () => (logEffect(log, 'store'), { name: inject(Name), followed: toBehavior(source) }),
  )
  const root = createKairo(() => provide(Name, 'root'))
  const [shown, setShown] = mutable(true)
  const First = withKairo(
    () => (provide(Name, 'component'), useStore(), logEffect(log, 'first'), () => null),
  )
  const page = await mount(
    () => (
      <Show when={shown.value}>
        <First />
      </Show>
    ),
    root,
  )
  setShown(false)
  await settle()
  setSource(1)
  await settle()
  expect([useStore(root).name, useStore(root).followed, log]).toEqual([
    'root',
    1,
    ['+store', '+first', '-first'],
  ])
  page.unmount()
  expect(log.at(-1)).toBe('-store')
})

test('a store first used in a view subscribes it to nothing that its setup read', async () => {
  const [source, setSource] = mutable(0)
  const useStore = defineStore('s', () => ({ n: state(source.value) }))
  const render = vi.fn(() => useStore().n)
  const View = withKairo(() => render)
  await mount(() => (
    <p>
      <View />
    </p>
  ))
  setSource(1)
  await settle()
  expect(render).toHaveBeenCalledOnce()
})

describe('provideStore', () => {
  test('gives a subtree its own instance', async () => {
    const Island = withKairo(
      () => (
        provideStore(useCart),
        () => (
          <div>
            <Counter />
            <PlainCounter />
          </div>
        )
      ),
    )
    const page = await mount(() => (
      <div>
        <Island />
        <Island />
        <Counter />
      </div>
    ))
    await page.click()
    expect(page.text()).toBe('22000')
  })

  test('disposes of it with the subtree', async () => {
    const log = []
    const refs = []
    const [shown, setShown] = mutable(true)
    const useDraft = defineStore('draft', () => (logEffect(log, 'draft'), { text: state('') }))
    const Editor = withKairo(
      () => (refs.push(new WeakRef(provideStore(useDraft))), () => <p>{useDraft().text}</p>),
    )
    await mount(() => (
      <Show when={shown.value}>
        <Editor />
      </Show>
    ))
    setShown(false)
    await settle()
    expect([log, refs.length, await survivors(refs)]).toEqual([['+draft', '-draft'], 1, 0])
  })

  test('needs a kairo setup', () => {
    expect(() => provideStore(useCart)).toThrow(/outside a kairo setup/)
  })
})

test("a nested KairoApp shares the outer one's stores, unless it has a root or a configuration", async () => {
  const root = createKairo()
  useCart(root).count = 4
  const page = await mount(() => (
    <p>
      <Counter />
      <KairoApp globalSetup={() => {}}>
        <Counter />
      </KairoApp>
      <KairoApp globalSetup={() => configureStores()}>
        <Counter />
      </KairoApp>
      <KairoApp root={root}>
        <Counter />
      </KairoApp>
    </p>
  ))
  await page.click()
  expect(page.text()).toBe('2208')
})

test('configureStores has to come first, in a global setup', () => {
  expect(() => configureStores()).toThrow(/outside a global setup/)
  expect(() => createKairo(() => (useCart(), configureStores()))).toThrow(/too late/)
})

describe.each([
  [
    'option',
    (step, more) => ({
      state: () => ({ byId: {}, ...more }),
      getters: { label: () => `step ${step}` },
      actions: {
        add(id) {
          this.byId[id] = step
        },
      },
    }),
  ],
  [
    'setup',
    (step, more) => () => {
      const byId = state({})
      return {
        byId,
        ...(more && { extra: state(more.extra) }),
        label: mutable(`step ${step}`)[0],
        add: (id) => (byId.value[id] = step),
      }
    },
  ],
])('acceptHMRUpdate in the %s style', (_, body) => {
  test('keeps the data, and runs the new actions and getters', async () => {
    // It does nothing in a production build, where no module is replaced.
    vi.stubEnv('NODE_ENV', 'development')
    const hot = { data: {}, invalidate: vi.fn() }
    const root = createKairo()
    const useFirst = defineStore('hot', body(1))
    let accept = acceptHMRUpdate(useFirst, hot)
    const store = useFirst(root)
    const { add } = store
    const page = await mount(() => <p>{store.label}</p>, root)
    add('a')
    for (const [step, id] of [
      [2, 'b'],
      [3, 'c'],
    ]) {
      const useNext = defineStore('hot', body(step, { extra: 'new' }))
      const acceptNext = acceptHMRUpdate(useNext, hot)
      accept({ useNext })
      accept = acceptNext
      add(id)
    }
    await settle()
    expect([{ ...store.byId }, store.extra, page.text(), useFirst(createKairo()).label]).toEqual([
      { a: 1, b: 2, c: 3 },
      'new',
      'step 3',
      'step 3',
    ])
    accept({ useRenamed: defineStore('other', body(4)) })
    expect(hot.invalidate).toHaveBeenCalledOnce()
  })
})
