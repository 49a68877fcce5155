import { createKairo, InjectToken, Show, useInject, withKairo } from '#adapter'
import { hostEffect, onCleanup, plain, signal, watch } from '#driver'
import { defineStore } from '@kairo/store'
import { effect, inject, mutable, provide } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { logEffect, mount, settle } from '../support/index.js'

const useCounter = defineStore('counter', {
  state: () => ({ n: 0 }),
  actions: {
    run: (fn) => fn(),
  },
})

/** Mounts `Component` beside a page that stays. `hide` unmounts it. */
async function mountHideable(Component, source) {
  const [shown, setShown] = mutable(true)
  const view = () => (
    <Show when={shown.value}>
      <Component />
    </Show>
  )
  const page = await mount(view, source)
  return { page, hide: () => (setShown(false), settle()) }
}

/** Ways to listen. Each returns a function that tells whether the listener is still there. */
const listeners = {
  $subscribe(store) {
    const heard = vi.fn()
    store.$subscribe(heard)
    return [heard, () => store.n++]
  },
  $onAction(store) {
    const heard = vi.fn()
    store.$onAction(heard)
    return [heard, () => store.run(() => {})]
  },
  "the host's watcher"() {
    const heard = vi.fn()
    const [source, setSource] = signal({})
    watch(source, heard)
    return [heard, () => setSource({})]
  },
}

describe.each(Object.entries(listeners))('%s', (_, listenTo) => {
  function listener() {
    const root = createKairo()
    let made
    return {
      root,
      listen: () => void (made = listenTo(useCounter(root))),
      async isAlive() {
        const [heard, poke] = made
        await settle()
        heard.mockClear()
        poke()
        await settle()
        return heard.mock.calls.length > 0
      },
    }
  }

  test("made in a component's effect, ends with the component", async () => {
    const { root, listen, isAlive } = listener()
    const { hide } = await mountHideable(
      withKairo(() => (effect(listen), () => null)),
      root,
    )
    expect([await isAlive(), await hide(), await isAlive()]).toEqual([true, undefined, false])
  })

  test("made in a root's effect, outlives the first component and ends with that run", async () => {
    const { root, listen, isAlive } = listener()
    root.run(() => effect(listen))
    const { page, hide } = await mountHideable(
      withKairo(() => (effect(() => {}), () => null)),
      root,
    )
    await hide()
    const afterChild = await isAlive()
    page.unmount()
    expect([afterChild, await isAlive()]).toEqual([true, false])
  })

  const callers = {
    setup: (call) => withKairo(() => (call(), () => null)),
    'plain setup': (call) => plain(() => (call(), () => null)),
    effect: (call) => withKairo(() => (effect(call), () => null)),
    "host's effect": (call) => plain(() => (hostEffect(call), () => null)),
  }

  test.each(Object.entries(callers))(
    "made in an action that a component's %s calls, ends with the store",
    async (_, component) => {
      const { root, listen, isAlive } = listener()
      const store = defineStore('other', { actions: { listen } })(root)
      const { hide } = await mountHideable(component(store.listen), root)
      await hide()
      const afterCaller = await isAlive()
      store.$dispose()
      expect([afterCaller, await isAlive()]).toEqual([true, false])
    },
  )

  test.each([
    ['only reads', () => {}],
    ['writes too', (store) => store.n++],
  ])(
    "made in an action that %s, outlasts a change to the host's state that it read",
    async (_, write) => {
      const { root, listen, isAlive } = listener()
      const [source, setSource] = signal(0)
      const store = defineStore('other', {
        state: () => ({ n: 0 }),
        actions: {
          start() {
            source()
            listen()
            write(this)
          },
        },
      })(root)
      const { hide } = await mountHideable(callers["host's effect"](store.start), root)
      await hide()
      setSource(1)
      const afterChange = await isAlive()
      store.$dispose()
      expect([afterChange, await isAlive()]).toEqual([true, false])
    },
  )

  test('made in root.run from a component, ends with the root', async () => {
    const { root, listen, isAlive } = listener()
    const other = createKairo()
    const { hide } = await mountHideable(
      callers.setup(() => other.run(listen)),
      root,
    )
    await hide()
    const afterCaller = await isAlive()
    other.dispose()
    expect([afterCaller, await isAlive()]).toEqual([true, false])
  })
})

test('a subscription made by a watcher does not end with the component whose write woke it', async () => {
  const root = createKairo()
  const heard = vi.fn()
  const [ready, setReady] = mutable(false)
  ready.watch(() => void useCounter(root).$subscribe(heard))
  const { hide } = await mountHideable(
    withKairo(() => (setReady(true), () => null)),
    root,
  )
  await hide()
  useCounter(root).$patch({ n: 1 })
  expect(heard).toHaveBeenCalledOnce()
})

test('a listener that two components share stays until both have gone', async () => {
  const root = createKairo()
  const heard = vi.fn()
  const Listener = withKairo(() => (useCounter().$onAction(heard), () => null))
  const [first, second] = [await mountHideable(Listener, root), await mountHideable(Listener, root)]
  const counts = []
  for (const { hide } of [first, second]) {
    await hide()
    useCounter(root).run(() => {})
    counts.push(heard.mock.calls.length)
  }
  expect(counts).toEqual([1, 1])
})

test('an effect and its cleanup can inject and use stores; what an effect starts ends with its run', async () => {
  const Name = InjectToken.for('name')
  const log = []
  const root = createKairo(() => {
    provide(Name, 'root')
    effect(() => {
      log.push(`${inject(Name)}${useCounter().n}`)
      logEffect(log, 'inner')
      onCleanup(() => log.push('host cleanup'))
      return () => log.push(`left ${inject(Name)}`)
    })
  })
  const once = ['root0', '+inner', 'left root', '-inner', 'host cleanup']
  for (let round = 0; round < 2; round++) (await mount(() => null, root)).unmount()
  expect(log).toEqual([...once, ...once])
})

test("an effect, its cleanup, an action and a watcher may write the host's state", async () => {
  const [text, setText] = signal('')
  const [title, setTitle] = mutable('')
  const root = createKairo()
  title.watch((value) => void setText(value))
  const Writer = withKairo(() => {
    effect(() => (setText('effect'), () => setText('cleanup')))
    return () => null
  })
  const texts = []
  const view = await mount(() => <p>{text()}</p>)
  const note = async () => texts.push((await settle(), view.text()))
  const { hide } = await mountHideable(Writer, root)
  await note()
  await hide()
  await note()
  await mountHideable(plain(() => (useCounter(root).run(() => setText('action')), () => null)))
  await note()
  await mountHideable(withKairo(() => (setTitle('watcher'), () => null)))
  await note()
  expect(texts).toEqual(['effect', 'cleanup', 'action', 'watcher'])
})

describe('injection follows the tree in which a component is shown', () => {
  const Name = InjectToken.for('name')
  const Provider = withKairo(({ name }) => (provide(Name, name), (props) => props.children))
  const shows = {
    plain: plain(() => {
      const name = useInject(Name)
      return () => <i>{name}</i>
    }),
    kairo: withKairo(() => {
      const name = inject(Name)
      return () => <i>{name}</i>
    }),
  }
  const far = () => void provide(Name, 'far')

  test.each(Object.entries(shows))('a %s one in a prop that setup reads', async (_, Shown) => {
    const Card = withKairo((props) => {
      provide(Name, 'card')
      const { near, bare } = props
      return () => [near, bare]
    })
    const view = () => (
      <p>
        <Card
          near={
            <Provider name="near">
              <Shown />
            </Provider>
          }
          bare={<Shown />}
        />
      </p>
    )
    expect((await mount(view, far)).text()).toBe('nearcard')
  })

  test.each(Object.entries(shows))('a %s one in an app that a setup mounts', async (_, Shown) => {
    let mounting
    const Opener = withKairo(() => {
      provide(Name, 'opener')
      mounting = mount(
        () => <Shown />,
        () => provide(Name, 'inner'),
      )
      return () => null
    })
    await mount(() => <Opener />, far)
    expect((await mounting).text()).toBe('inner')
  })

  test.each(Object.entries(shows))("a %s one that an action's write reveals", async (_, Shown) => {
    const root = createKairo(far)
    const store = useCounter(root)
    const view = () => (
      <Provider name="near">
        <Show when={store.n}>
          <Shown />
        </Show>
      </Provider>
    )
    const page = await mount(view, root)
    store.run(() => store.n++)
    await settle()
    expect(page.text()).toBe('near')
  })
})

test("root.start() runs a root's effects with no app, and shares them with one", async () => {
  const log = []
  const root = createKairo(() => logEffect(log, 'root'))
  const stop = root.start()
  const page = await mount(() => null, root)
  page.unmount()
  expect(log).toEqual(['+root'])
  stop()
  stop()
  expect(log).toEqual(['+root', '-root'])
})
