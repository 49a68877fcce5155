// Solid 2 alone has values that are pending.

import { createKairo, toBehavior, withKairo } from '#adapter'
import { defineStore } from '@kairo/store'
import { computed } from 'kairo'
import { createEffect, createMemo, createSignal, Loading, onSettled } from 'solid-js'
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
