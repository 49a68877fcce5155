// Solid 2 alone has values that are pending.

import { createKairo, toBehavior, useBehavior, withKairo } from '#adapter'
import { defineStore } from '@kairo/store'
import { computed } from 'kairo'
import {
  createEffect,
  createMemo,
  createSignal,
  Errored,
  isPending,
  Loading,
  onSettled,
} from 'solid-js'
import { describe, expect, test, vi } from 'vitest'
import { deferred, mount, nextTask, settle } from '../support/index.js'

const users = {
  'a plain component': (props) => <p>{props.name}</p>,
  'props in render': withKairo(() => (props) => <p>{props.name}</p>),
  useProp: withKairo((_, useProp) => {
    const name = useProp((props) => props.name)
    return () => <p>{name.value}</p>
  }),
  'a value derived from useProp': withKairo((_, useProp) => {
    const name = useProp((props) => props.name).map(String)
    return () => <p>{name.value}</p>
  }),
  toBehavior(props) {
    const name = toBehavior(() => props.name)
    return <p>{name.value}</p>
  },
  'a computed'(props) {
    const name = computed(() => props.name)
    return <p>{name.value}</p>
  },
}

const ways = {
  'a prop': (User, name) => <User name={name()} />,
  'a spread': (User, name) => <User {...(() => ({ name: name() }))()} />,
}

describe.each(Object.entries(ways))('a pending value in %s', (_, pass) => {
  test.each(Object.entries(users))('goes through %s', async (_, User) => {
    const [id, setId] = createSignal(0)
    const answers = [deferred(), deferred()]
    const fetch = vi.fn((index) => answers[index].promise)
    const Page = () =>
      pass(
        User,
        createMemo(() => fetch(id())),
      )
    const page = await mount(() => (
      <Loading fallback="wait">
        <Page />
      </Loading>
    ))
    const texts = [page.text()]
    for (const step of [
      () => answers[0].resolve('Ada'),
      () => setId(1),
      () => answers[1].resolve('Bo'),
    ]) {
      step()
      await nextTask()
      texts.push(page.text())
    }
    expect([texts, fetch.mock.calls.length]).toEqual([['wait', 'Ada', 'Ada', 'Bo'], 2])
  })
})

test.each([
  ['onSettled', (fn) => onSettled(() => void fn())],
  [
    "an effect's callback",
    (fn) =>
      createEffect(
        () => {},
        () => void fn(),
      ),
  ],
])('a store can be made, read, called and listened to in %s', async (_, inside) => {
  const root = createKairo()
  const heard = vi.fn()
  const useCounter = defineStore('counter', {
    state: () => ({ n: 0 }),
    getters: { next: (s) => s.n + 1 },
    actions: {
      add() {
        this.n = this.next
      },
    },
  })
  const User = () => {
    inside(() => {
      const counter = useCounter(root)
      counter.$onAction(heard)
      counter.add()
    })
    return null
  }
  await mount(() => <User />, root)
  await settle()
  expect([useCounter(root).n, heard.mock.calls.length]).toEqual([1, 1])
})

/** Ways to bring a prop in. Each returns a function that reads it. */
const readers = {
  "Solid's memo": (props) => createMemo(() => props.name),
  useProp: (_, useProp) => useBehavior(useProp((props) => props.name)),
  toBehavior: (props) => useBehavior(toBehavior(() => props.name)),
  'a getter of a getter'(props) {
    const getters = { name: () => props.name, same: (store) => store.name }
    const store = defineStore('user', { getters })(createKairo())
    return () => store.same
  },
}

describe.each(Object.entries(readers))('a pending prop that %s brings in', (_, bringIn) => {
  async function mountUser(show) {
    const [id, setId] = createSignal(0)
    const answers = [deferred(), deferred(), deferred()]
    const Page = () => {
      const name = createMemo(() => answers[id()].promise)
      const live = Object.defineProperty({}, 'name', { get: name })
      const User = withKairo((_, useProp) => {
        const read = bringIn(live, useProp)
        return () => show(read, id)
      })
      return <User name={name()} />
    }
    const page = await mount(() => (
      <Loading fallback="outer">
        <Page />
      </Loading>
    ))
    const texts = [page.text()]
    const step = async (act) => texts.push((act(), await nextTask(), page.text()))
    return { answers, setId, step, texts }
  }

  const inBoundaries = (read) => (
    <p>
      <Errored fallback={(error) => error().message}>
        <Loading fallback="inner">{read()}</Loading>
      </Errored>
    </p>
  )

  test('waits and fails at the boundaries around its reader', async () => {
    const { answers, step, texts } = await mountUser(inBoundaries)
    await step(() => answers[0].reject(new Error('offline')))
    expect(texts).toEqual(['inner', 'offline'])
  })

  test('fails on a refetch, and recovers', async () => {
    const { answers, setId, step, texts } = await mountUser(inBoundaries)
    await step(() => answers[0].resolve('Ada'))
    await step(() => (setId(1), answers[1].reject(new Error('offline'))))
    await step(() => (setId(2), answers[2].resolve('Cy')))
    expect(texts).toEqual(['inner', 'Ada', 'offline', 'Cy'])
  })

  test('holds a transition, and is pending during it', async () => {
    const { answers, setId, step, texts } = await mountUser((read, id) => (
      <p>
        <i>{id()}</i>
        <i>{read()}</i>
        <i>{isPending(read) ? '…' : ''}</i>
      </p>
    ))
    await step(() => answers[0].resolve('Ada'))
    await step(() => setId(1))
    await step(() => answers[1].resolve('Bo'))
    expect(texts).toEqual(['outer', '0Ada', '0Ada…', '1Bo'])
  })

  test('holds nothing back if nobody reads it', async () => {
    expect((await mountUser(() => 'shown')).texts).toEqual(['shown'])
  })
})
