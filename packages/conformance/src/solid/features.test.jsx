import { InjectToken, toBehavior, useInject, withKairo } from '#adapter'
import {
  Boundary,
  createStore,
  Deferred,
  owned,
  provide as provideContext,
  setField,
  signal,
  Suspense,
  transition,
} from '#driver'
import { inject, mutable, provide } from 'kairo'
import { createContext, For, lazy, Show, useContext } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { boom, deferred, logEffect, mount, nextTask, settle } from '../support/index.js'

test('reads inside JSX stay fine-grained', async () => {
  const [count, setCount] = mutable(0)
  const [label, setLabel] = signal('a')
  const render = vi.fn((props) => (
    <p>
      {props.label}
      {count.value}
    </p>
  ))
  const View = withKairo(() => render)
  const page = await mount(() => <View label={label()} />)
  setCount(1)
  setLabel('b')
  await settle()
  expect([page.text(), render.mock.calls.length]).toEqual(['b1', 1])
})

test("Solid's own For and Show read Behaviors, and own kairo components", async () => {
  const log = []
  const [items, setItems] = mutable(['a', 'b'])
  const Row = withKairo(({ name }) => (logEffect(log, name), () => <i>{name}</i>))
  const page = await mount(() => (
    <Show when={items.value.length} fallback="none">
      <For each={items.value}>{(name) => <Row name={name} />}</For>
    </Show>
  ))
  setItems(['b', 'c'])
  await settle()
  expect(page.text()).toBe('bc')
  setItems([])
  await settle()
  expect([page.text(), log.join(' ')]).toEqual(['none', '+a +b -a +c -c -b'])
})

test("children behind Solid's own Show never see the value that hides them", async () => {
  const [user, setUser] = mutable({ name: 'Ada' })
  const Guard = withKairo(() => (props) => (
    <Show when={user.value}>
      <div>{props.children}</div>
    </Show>
  ))
  const page = await mount(() => (
    <Guard>
      <p>{user.value.name}</p>
    </Guard>
  ))
  setUser(null)
  await settle()
  expect(page.text()).toBe('')
})

test('stores come in through toBehavior, and can hold Behaviors', async () => {
  const [count, setCount] = mutable(0)
  const [store, setStore] = createStore({ name: 'a', count })
  const View = withKairo(() => {
    const upper = toBehavior(() => store.name).map((name) => name.toUpperCase())
    return () => (
      <p>
        {upper.value}
        {store.count.value}
      </p>
    )
  })
  const page = await mount(() => <View />)
  setField(setStore, 'name', 'b')
  setCount(1)
  await settle()
  expect(page.text()).toBe('B1')
  expect(store.count).toBe(count)
})

test('context passes into a kairo setup, and from a kairo component to its children', async () => {
  const Word = createContext('default')
  const Reader = withKairo(() => {
    const word = useContext(Word)
    return () => <i>{word}</i>
  })
  const Provider = withKairo(
    () => (props) => provideContext(Word, 'given', () => <div>{props.children}</div>),
  )
  expect(
    (
      await mount(() => (
        <div>
          <Provider>
            <Reader />
          </Provider>
          <Reader />
        </div>
      ))
    ).text(),
  ).toBe('givendefault')
})

test('a boundary inside a kairo component catches what its children throw', async () => {
  const Safe = withKairo(() => (props) => <Boundary onError={() => {}}>{props.children}</Boundary>)
  const Broken = withKairo(() => boom())
  expect(
    (
      await mount(() => (
        <Safe>
          <Broken />
        </Safe>
      ))
    ).text(),
  ).toBe('failed')
})

test('a lazy kairo component finds its scope', async () => {
  const Name = InjectToken.for('name')
  const Lazy = lazy(async () => ({
    default: withKairo(() => {
      const name = inject(Name)
      return () => <p>{name}</p>
    }),
  }))
  const page = await mount(
    () => (
      <Suspense fallback="loading">
        <Lazy />
      </Suspense>
    ),
    () => provide(Name, 'found'),
  )
  await nextTask()
  expect(page.text()).toBe('found')
})

test('mounted inside a transition, a component starts when it ends, and three writes are three updates', async () => {
  const log = []
  const gate = deferred()
  const [next, setNext] = signal(false)
  const [count, setCount] = mutable(0)
  const Next = withKairo(
    () => (
      logEffect(log, 'next'),
      () => (
        <p>
          {count.value}
          <Deferred until={() => gate.promise}>!</Deferred>
        </p>
      )
    ),
  )
  const Old = withKairo(() => (logEffect(log, 'old'), () => <p>old</p>))
  const page = await mount(() => (
    <Suspense fallback="loading">
      <Show when={next()} fallback={<Old />}>
        <Next />
      </Show>
    </Suspense>
  ))
  transition(() => setNext(true))
  await nextTask()
  setCount(1)
  await settle()
  expect([page.text(), log]).toEqual(['old', ['+old']])
  gate.resolve()
  await nextTask()
  const texts = [page.text()]
  for (const value of [2, 3, 4]) texts.push(await settle(setCount(value)).then(page.text))
  expect([texts, log]).toEqual([
    ['1!', '2!', '3!', '4!'],
    ['+old', '-old', '+next'],
  ])
})

test('useInject works in a bare root', () => {
  const [value, dispose] = owned(() =>
    useInject(InjectToken.for('missing'), { defaultValue: 'fallback' }),
  )
  dispose()
  expect(value).toBe('fallback')
})
