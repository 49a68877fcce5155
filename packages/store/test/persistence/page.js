// The page of browser.test.js.

import { createKairo } from '@kairo/adapter-core'
import { configureStores, defineStore } from '@kairo/store'
import { cookieStorage, indexedDBStorage, persistence } from '@kairo/store/persist'

const storages = { indexedDB: indexedDBStorage(), cookies: cookieStorage(), localStorage }

window.storage = storages[new URLSearchParams(location.search).get('storage')]
window.store = defineStore('notes', {
  state: () => ({ title: '', items: [], padding: '' }),
  persist: { storage: window.storage },
})(createKairo(() => configureStores({ plugins: [persistence()] })))
