// A Vue reactive object or a Solid store, put into a store's state.

import { createReactive } from '#control'
import { defineStore } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { undoRedo } from '@kairo/store/undo'
import { expect, onTestFinished, test } from 'vitest'
import { mount, settle } from '../support/index.js'
import { rootWith } from './stores.js'

const useUser = defineStore('user', {
  state: () => ({ user: null, list: [] }),
  getters: { label: ({ user }) => user && `${user.name} ${user.tags} ${user.home?.city}` },
  persist: true,
  undo: true,
})

function open() {
  const root = rootWith(persistence(), undoRedo())
  onTestFinished(root.dispose)
  return useUser(root)
}

const createForm = () => createReactive({ name: 'Ada', tags: ['a'], home: { city: 'Rome' } })

test('views, getters, subscribers, storage and undo all follow it', async () => {
  const [form, edit] = createForm()
  const store = open()
  store.user = form
  const page = await mount(() => <p>{`${store.user.name}: ${store.label}`}</p>)
  const heard = []
  store.$subscribe(({ keys }) => heard.push(`${keys} ${store.label}`))

  for (const [change, label] of [
    [(draft) => (draft.name = 'Bo'), 'Bo a Rome'],
    [(draft) => draft.tags.push('b'), 'Bo a,b Rome'],
    [(draft) => (draft.home.city = 'Oslo'), 'Bo a,b Oslo'],
    [(draft) => (draft.home = { city: 'Lima' }), 'Bo a,b Lima'],
    [(draft) => delete draft.home, 'Bo a,b undefined'],
  ]) {
    edit(change)
    await settle()
    expect([page.text(), heard.splice(0), open().label]).toEqual([
      `Bo: ${label}`,
      [`user ${label}`],
      label,
    ])
  }
  store.$undo()
  expect(store.label).toBe('Bo a,b Lima')
})

test('the store can edit it, and is let go once it has left the state', async () => {
  const [form, edit] = createForm()
  const store = open()
  store.user = form
  store.user.tags.push('b')
  store.$patch({ user: { home: { city: 'Oslo' } } })
  edit((draft) => (draft.name = 'Bo'))
  await settle()
  expect([store.label, open().label]).toEqual(['Bo a,b Oslo', 'Bo a,b Oslo'])

  store.user = null
  await settle()
  const heard = []
  store.$subscribe((mutation) => heard.push(mutation))
  edit((draft) => (draft.name = 'Cy'))
  await settle()
  expect(heard).toEqual([])
})

test('it is one object wherever it is put', async () => {
  const [form, edit] = createForm()
  const store = defineStore('plain', { state: () => ({ list: [], box: null, set: new Set() }) })(
    rootWith(),
  )
  store.set.add(form)
  store.list.push(form)
  store.box = { form }
  const [item] = store.list
  expect([
    store.box.form === item,
    store.list.indexOf(item),
    store.list.includes(form),
    store.set.has(item),
  ]).toEqual([true, 0, true, true])
  edit((draft) => (draft.name = 'Bo'))
  await settle()
  expect(store.box.form.name).toBe('Bo')
})
