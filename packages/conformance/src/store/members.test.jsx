import {
  acceptHMRUpdate,
  createKairo,
  defineStore,
  snapshot,
  state,
  storeToBehaviors,
  writable,
} from '@kairo/store'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ref } from 'vue'
import { logged, mount, settle } from '../support/index.js'

const isDevelopment = process.env.NODE_ENV !== 'production'

test('a writable getter is read like any other, and assigning to it is one change', async () => {
  const store = defineStore('name', () => {
    const [first, last] = [state('Ada'), state('King')]
    const full = writable({
      get: () => `${first.value} ${last.value}`,
      set: (text) => ([first.value, last.value] = text.split(' ')),
    })
    return { first, last, full }
  })(createKairo())
  const page = await mount(() => <p>{store.full}</p>)
  const { full } = storeToBehaviors(store)
  const seen = []
  const stop = full.watch((text) => void seen.push(text))
  store.full = 'Bo Lee'
  full.value = 'Cy Orr'
  stop()
  await settle()
  expect([seen, page.text(), snapshot(store.$state)]).toEqual([
    ['Bo Lee', 'Cy Orr'],
    'Cy Orr',
    { first: 'Cy', last: 'Orr' },
  ])
  expect(() => writable(() => 1)).toThrow('{ get, set }')
})

test.each([
  ['a setup', (user) => () => ({ user })],
  ['state()', (user) => ({ state: () => ({ user }) })],
])('a Vue ref from %s stays a ref, with a warning that names the Pinia entry', (_, body) => {
  const user = ref(null)
  expect(defineStore('auth', body(user))(createKairo()).user).toBe(user)
  expect(logged.splice(0)).toEqual(
    isDevelopment ? [expect.stringMatching(/"user" of store "auth".*@kairo\/store\/pinia/)] : [],
  )
})

test.runIf(isDevelopment).each([
  ['option', (box) => ({ state: () => ({ box }) })],
  ['setup', (box) => () => ({ box: state(box) })],
])(
  'hot reload of a store in the %s style drops what the code dropped, and keeps what users added',
  (_, body) => {
    const useStore = defineStore('hot', body({ old: 1, kept: 1, inner: { old: 1 }, byId: {} }))
    const accept = acceptHMRUpdate(useStore, { data: {} })
    const store = useStore(createKairo())
    store.box.kept = store.box.inner.added = store.box.byId.a = 2
    accept({ useStore: defineStore('hot', body({ kept: 1, inner: { fresh: 1 }, byId: {} })) })
    expect(snapshot(store.box)).toEqual({ kept: 2, inner: { added: 2, fresh: 1 }, byId: { a: 2 } })
    accept({ useStore: defineStore('hot', body({ inner: {}, byId: {} })) })
    expect(snapshot(store.box)).toEqual({ inner: { added: 2 }, byId: { a: 2 } })
  },
)

test.runIf(isDevelopment)(
  'an edit reloads the page if the store was used before it accepted edits',
  () => {
    const reload = vi.fn()
    vi.stubGlobal('location', { reload })
    onTestFinished(vi.unstubAllGlobals)
    const useStore = defineStore('early', {})
    useStore(createKairo())
    acceptHMRUpdate(useStore, { data: {} })({ useStore: defineStore('early', {}) })
    expect(reload).toHaveBeenCalledOnce()
  },
)
