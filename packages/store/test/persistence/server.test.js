import { createKairo } from '@kairo/adapter-core'
import { configureStores, defineStore, serializeStores } from '@kairo/store'
import { cookieStorage, indexedDBStorage, persistence } from '@kairo/store/persist'
import { expect, onTestFinished, test } from 'vitest'

const useSession = defineStore('session', {
  state: () => ({ user: '', notes: [] }),
  persist: [
    { pick: ['user'], storage: cookieStorage() },
    { pick: ['notes'], storage: indexedDBStorage() },
  ],
})

function handle(cookies) {
  const errors = []
  const onError = (error) => errors.push(error)
  const root = createKairo(() => configureStores({ plugins: [persistence({ cookies, onError })] }))
  onTestFinished(() => {
    root.dispose()
    expect(errors).toEqual([])
  })
  return root
}

test("with no window, each request sees its own cookie, and the browser's storages are left out", async () => {
  const sent = []
  useSession(handle({ header: null, set: (cookie) => sent.push(cookie) })).$patch({
    user: 'kim',
    notes: [1],
  })
  const roots = [{ header: sent[0].split(';')[0] }, { header: 'other=%' }, undefined].map(handle)
  await Promise.all(roots.map((root) => useSession(root).$loaded))
  expect(roots.map((root) => useSession(root).user)).toEqual(['kim', '', ''])
  expect(serializeStores(roots[0])).toContain('kim')
})

test('a cookie that claims a huge array is reported, and not loaded', () => {
  const text = '{"format":1,"version":0,"state":[{"user":1},[-7,100000]]}'
  const cookies = { header: `kairo.session=${encodeURIComponent(text)}` }
  const errors = []
  const onError = ({ message }) => errors.push(message)
  const root = createKairo(() => configureStores({ plugins: [persistence({ cookies, onError })] }))
  onTestFinished(() => root.dispose())
  expect([useSession(root).user, errors]).toEqual(['', [expect.stringMatching(/sparse array/)]])
})
