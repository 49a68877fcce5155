import { defineStore } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { createPinia, defineStore as definePiniaStore } from '@kairo/store/pinia'
import { undoRedo } from '@kairo/store/undo'
import { expect, onTestFinished, test } from 'vitest'
import { createApp, nextTick, ref, watch } from 'vue'
import { asyncStorage, KEY, stored } from '../store/persisted.js'
import { nextTask } from '../support/index.js'
import { rootWith } from '../store/stores.js'

const options = { state: () => ({ text: '', edits: 0 }), undo: true }
const own = () => defineStore('s', options)(rootWith(undoRedo()))
function fromPinia() {
  const pinia = createPinia().use(undoRedo())
  createApp({}).use(pinia)
  return definePiniaStore('s', options)(pinia)
}

test("a Pinia store's $reset before an async load discards what is stored", async () => {
  const storage = asyncStorage(new Map([[KEY, stored('light')]]))
  const pinia = createPinia().use(persistence({ storage, sync: false }))
  createApp({}).use(pinia)
  const store = definePiniaStore('prefs', { state: () => ({ theme: 'dark' }), persist: true })(
    pinia,
  )
  store.$reset()
  await store.$loaded
  await nextTask()
  expect([store.theme, await storage.getItem(KEY)]).toEqual([
    'dark',
    expect.stringContaining('dark'),
  ])
})

test.each([
  ['pre', 'a store', own, false],
  ['post', 'a store', own, false],
  ['pre', 'a store whose update was due already', own, true],
  ['post', 'a store whose update was due already', own, true],
  ['pre', 'a Pinia store', fromPinia, false],
  ['post', 'a Pinia store', fromPinia, false],
])('a %s watcher makes no step in %s', async (flush, _, create, isDue) => {
  const store = create()
  const menu = ref(0)
  let edits = 0
  onTestFinished(watch(menu, () => {}))
  onTestFinished(
    watch(
      () => store.text,
      () => (store.edits = ++edits),
      { flush },
    ),
  )
  const type = (text) => () => store.$patch({ text })
  const [undo, redo] = [() => store.$undo(), () => store.$redo()]
  const seen = []
  for (const act of [type('a'), () => (store.text = 'ab'), undo, undo, redo, redo]) {
    if (isDue) menu.value++
    act()
    await nextTick()
    await nextTick()
    seen.push(store.text)
  }
  expect([seen, edits]).toEqual([['a', 'ab', 'a', '', 'a', 'ab'], 6])
})
