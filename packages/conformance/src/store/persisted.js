import { defineStore } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { onTestFinished } from 'vitest'
import { rootWith } from './stores.js'

export const KEY = 'kairo:prefs'

const prefs = () => ({ theme: 'dark', size: { x: 1, y: 1 }, list: [] })

/** Opens a store, as a newly loaded page would. No app ever mounts. */
export function open(persist = true, state = prefs, defaults = {}) {
  const errors = []
  const onError = (error) => errors.push(error.message)
  const root = rootWith(persistence({ onError, ...defaults }))
  onTestFinished(() => root.dispose())
  return [defineStore('prefs', { state, persist })(root), errors]
}

/** Tells the open stores of a write to `localStorage`, as a browser tells other tabs. */
export const announce = () => dispatchEvent(new StorageEvent('storage', { key: KEY }))

export function memoryStorage(data = new Map()) {
  return {
    data,
    getItem: (key) => data.get(key),
    setItem: (key, text) => data.set(key, text),
    removeItem: (key) => data.delete(key),
  }
}

export const stored = (theme, version = 0) =>
  JSON.stringify({ format: 1, version, state: [{ theme: 1 }, theme] })

export function fromAnotherTab(text) {
  if (text) localStorage.setItem(KEY, text)
  else localStorage.clear()
  dispatchEvent(
    new StorageEvent('storage', {
      key: text ? KEY : null,
      newValue: text,
      storageArea: localStorage,
    }),
  )
}

export function asyncStorage(data = new Map(), ready = Promise.resolve()) {
  return {
    getItem: (key) => ready.then(() => data.get(key)),
    setItem: (key, text) => ready.then(() => data.set(key, text)),
  }
}
