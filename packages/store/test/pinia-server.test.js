import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as wait } from 'node:timers/promises'
import { setRequestRootResolver } from '@kairo/adapter-core'
import { createPinia, defineStore, getActivePinia } from '@kairo/store/pinia'
import { expect, onTestFinished, test } from 'vitest'
import { computed, createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'

const useUser = defineStore('user', () => {
  const name = ref('')
  return { name, greeting: computed(() => `Hello, ${name.value}`) }
})

const useSession = defineStore('session', {
  actions: {
    async load(name, delay) {
      await wait(delay)
      useUser().name = name
    },
  },
})

test('overlapping renders stay apart, and leave no pinia active', async () => {
  const requests = new AsyncLocalStorage()
  setRequestRootResolver(() => requests.getStore())
  onTestFinished(() => setRequestRootResolver(undefined))

  function render(name, index) {
    const pinia = createPinia()
    const app = createSSRApp({
      async setup() {
        await useSession().load(name, index % 7)
        const user = useUser()
        return () => h('p', user.greeting)
      },
    }).use(pinia)
    return requests.run(pinia, async () => [await renderToString(app), pinia.state.value.user.name])
  }

  const names = Array.from({ length: 50 }, (_, index) => `user ${index}`)
  expect(await Promise.all(names.map(render))).toEqual(
    names.map((name) => [`<p>Hello, ${name}</p>`, name]),
  )
  expect(getActivePinia()).toBeUndefined()
  expect(useUser).toThrow('no active pinia')
})
