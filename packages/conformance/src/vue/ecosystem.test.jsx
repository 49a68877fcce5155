import {
  createKairo,
  InjectToken,
  kairoApp,
  toBehavior,
  useBehavior,
  useInject,
  useKairo,
  withKairo,
} from '#adapter'
import { useCounter } from '@vueuse/core'
import { effect, inject, isBehavior, mutable, mutArray, provide } from 'kairo'
import { createPinia, defineStore } from 'pinia'
import { describe, expect, test, vi } from 'vitest'
import { createApp, effectScope, isReactive, isReadonly, isRef, reactive, ref, watch } from 'vue'
import { createMemoryHistory, createRouter, onBeforeRouteLeave, RouterView } from 'vue-router'
import { boom, logEffect, mount, nextTask, settle } from '../support/index.js'
import { Counter } from './sfc/services.js'

test('a Behavior becomes a read-only ref, and a service a reactive view', async () => {
  const app = createApp({}).use(kairoApp(() => provide(Counter)))
  const view = app.runWithContext(() => useInject(Counter))
  const [list, edit] = mutArray([])
  const handle = useBehavior(list)
  const callback = vi.fn()
  const stops = [watch(view, callback), watch(handle, callback)]
  view.increment()
  edit.push(1)
  await settle()
  expect([isReactive(view), isRef(handle), isReadonly(handle), callback.mock.calls.length]).toEqual(
    [true, true, true, 2],
  )
  stops.forEach((stop) => stop())
})

test("a Behavior in Vue's reactive state stays itself", () => {
  const [count] = mutable(0)
  expect(reactive({ count }).count).toBe(count)
  expect(isBehavior(ref({ count }).value.count)).toBe(true)
})

describe('hooks outside components', () => {
  test('useKairo in a bare effectScope runs until it stops', () => {
    const log = []
    const scope = effectScope()
    const { count, increment } = scope.run(() => useKairo(() => (logEffect(log, 'own'), Counter())))
    increment()
    scope.stop()
    expect([count.value, log]).toEqual([1, ['+own', '-own']])
  })

  test('hooks in app.runWithContext are released with the app', () => {
    const log = []
    const source = ref(0)
    const app = createApp(() => null).use(kairoApp(() => logEffect(log, 'root')))
    const followed = app.runWithContext(
      () => (useKairo(() => logEffect(log, 'hook')), toBehavior(source)),
    )
    app.mount(document.createElement('div'))
    source.value = 1
    app.unmount()
    source.value = 2
    expect([followed.value, log]).toEqual([1, ['+root', '+hook', '-hook', '-root']])
  })

  test('useKairo with no owner names the fix', () => {
    expect(() => useKairo(() => {})).toThrow(/useKairo\(\) was called outside a component/)
  })
})

test("an error in a root's effect reaches app.config.errorHandler", () => {
  for (const source of [() => effect(boom), createKairo(() => effect(boom))]) {
    const app = createApp(() => null).use(kairoApp(source))
    const handler = (app.config.errorHandler = vi.fn())
    app.mount(document.createElement('div'))
    app.unmount()
    expect(handler.mock.calls.map(([error]) => error.message)).toEqual(['boom'])
  }
})

test('vue-router: guards can inject, and the route becomes a Behavior', async () => {
  const Path = InjectToken.for('path')
  const left = vi.fn()
  const Screen = () =>
    withKairo(() => {
      const path = inject(Path)
      onBeforeRouteLeave(() => void left())
      return () => <p>{path.value}</p>
    })
  const routes = [
    { path: '/', component: Screen() },
    { path: '/private', component: Screen(), beforeEnter: () => useInject(Counter).count > 0 },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  let counter
  const page = await mount(
    () => <RouterView />,
    (app) => {
      app.use(router)
      counter = provide(Counter)
      provide(
        Path,
        toBehavior(() => router.currentRoute.value.path),
      )
    },
  )
  await router.isReady()
  await router.push('/private')
  await nextTask()
  expect(page.text()).toBe('/')
  counter.increment()
  await router.push('/private')
  await nextTask()
  expect([page.text(), left.mock.calls.length]).toEqual(['/private', 2])
})

test('Pinia and VueUse come in through toBehavior', async () => {
  const useStore = defineStore('pinia', { state: () => ({ n: 1 }) })
  const View = withKairo(() => {
    const store = useStore()
    const { count, inc } = useCounter()
    const [fromPinia, fromVueUse] = [toBehavior(() => store.n), toBehavior(count)]
    const sum = fromPinia.map((n) => n * 10)
    return () => <button onClick={() => (store.n++, inc())}>{sum.value + fromVueUse.value}</button>
  })
  const page = await mount(
    () => <View />,
    (app) => app.use(createPinia()),
  )
  await page.click()
  expect(page.text()).toBe('21')
})
