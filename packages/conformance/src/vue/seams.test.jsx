import { createKairo, KairoApp, kairoApp, useKairo, withKairo } from '#adapter'
import { liveRoots } from '@kairo/adapter-core'
import { defineStore } from '@kairo/store'
import { mutable, transaction } from 'kairo'
import * as pinia from 'pinia'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  createApp,
  effectScope,
  inject,
  KeepAlive,
  provide,
  ref,
  watchEffect,
  watchSyncEffect,
} from 'vue'
import { logEffect, mount, settle, track } from '../support/index.js'

const stores = {
  kairo: (options) => defineStore('s', options)(createKairo()),
  Pinia: (options) => pinia.defineStore('s', options)(pinia.createPinia()),
}

function syncEffect(fn) {
  const run = vi.fn(fn)
  onTestFinished(watchSyncEffect(() => void run()))
  run.mockClear()
  return run
}

describe.each(Object.entries(stores))('a synchronous effect on a %s store', (_, create) => {
  test('runs once for a write that changes several things that it read', () => {
    const store = create({
      state: () => ({ box: {} }),
      getters: { keys: (s) => `${Object.keys(s.box)}` },
    })
    const run = syncEffect(() => [store.box.key, Object.keys(store.box), store.keys])
    store.box.key = 1
    expect(run).toHaveBeenCalledOnce()
  })

  test("runs for each of an action's writes, and not again at its end", () => {
    const actions = {
      twice() {
        this.n++
        this.n++
      },
    }
    const store = create({ state: () => ({ n: 0 }), actions })
    const run = syncEffect(() => store.n)
    store.twice()
    expect(run.mock.results.map(({ value }) => value)).toEqual([1, 2])
  })

  test('sees a getter over a ref agree with it, in one run', () => {
    const n = ref(1)
    const store = create({ getters: { double: () => n.value * 2 } })
    const run = syncEffect(() => `${n.value}:${store.double}`)
    n.value = 2
    expect(run.mock.results.map(({ value }) => value)).toEqual(['2:4'])
  })

  test('that counts its runs in the store does not wake itself', () => {
    const store = create({ state: () => ({ query: '', runs: 0 }) })
    syncEffect(() => [store.query, store.runs++])
    store.query = 'a'
    expect(store.runs).toBe(2)
  })
})

test('a synchronous effect runs once for a transaction', () => {
  const [[a, setA], [b, setB]] = [mutable(0), mutable(0)]
  const run = syncEffect(() => [a.value, b.value])
  transaction(() => (setA(1), setB(1)))
  expect(run).toHaveBeenCalledOnce()
})

describe('useKairo in an effect scope of its own', () => {
  const kinds = { kairo: withKairo, plain: (setup) => ({ setup }) }

  async function mountUser(component, detached) {
    const log = []
    const shown = ref(true)
    let scope
    const User = component(() => {
      scope = effectScope(detached)
      scope.run(() => useKairo(() => logEffect(log, 'socket')))
      return () => <p />
    })
    await mount(() => <KeepAlive>{shown.value ? <User /> : null}</KeepAlive>)
    return { log, scope, hide: () => ((shown.value = false), settle()) }
  }

  test.each(Object.entries(kinds))('detached, outlives a %s component', async (_, component) => {
    const { log, scope, hide } = await mountUser(component, true)
    await hide()
    expect(log).toEqual(['+socket'])
    scope.stop()
    expect(log).toEqual(['+socket', '-socket'])
  })

  test.each(Object.entries(kinds))('nested, follows a %s component', async (_, component) => {
    const { log, hide } = await mountUser(component, false)
    await hide()
    expect(log).toEqual(['+socket', '-socket'])
  })
})

describe("a store's setup sees what its app provides", () => {
  const useNav = defineStore('nav', () => ({ router: inject('router') }))
  const useAuth = defineStore('auth', { actions: { router: () => useNav().router } })

  function start(render, root) {
    const app = createApp({ render }).provide('router', 'app')
    if (root) app.use(kairoApp(root))
    app.mount(document.createElement('div'))
    track(() => app.unmount())
  }

  test('when an action uses it first, outside any component', () => {
    const root = createKairo()
    start(() => null, root)
    expect(useAuth(root).router()).toBe('app')
  })

  test('and not what the component that first uses it sees', () => {
    let seen
    const User = { setup: () => ((seen = useNav().router), () => null) }
    const Shadow = { setup: () => (provide('router', 'component'), () => <User />) }
    start(() => (
      <KairoApp>
        <Shadow />
      </KairoApp>
    ))
    expect(seen).toBe('app')
  })
})

test('a store works in a computed of the Options API', async () => {
  liveRoots().forEach((scope) => scope.end())
  const useCounter = defineStore('counter', { state: () => ({ n: 0 }) })
  const View = { computed: { n: () => useCounter().n }, template: '{{ n }}' }
  const page = await mount(() => <View />)
  useCounter().n++
  await settle()
  expect(page.text()).toBe('1')
})

test('an effect whose onTrack reads a Behavior goes on following it', () => {
  const [n, setN] = mutable(0)
  const seen = []
  let isLogging = false
  const onTrack = () => {
    if (isLogging) return
    isLogging = true
    void n.value
    isLogging = false
  }
  const stop = watchEffect(() => void seen.push(n.value), { flush: 'sync', onTrack })
  setN(1)
  setN(2)
  stop()
  expect(seen).toEqual([0, 1, 2])
})
