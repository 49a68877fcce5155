import { defineStore } from '@kairo/store'
import { cookieStorage } from '@kairo/store/persist'

/** In a cookie, so that the server's route guard sees it too. */
export const useSession = defineStore('session', {
  state: () => ({ user: '' }),
  persist: { storage: cookieStorage() },
})

/** In `localStorage`, which the server cannot see. */
export const useBasket = defineStore('basket', {
  state: () => ({ titles: [] as string[] }),
  getters: { count: (state) => state.titles.length },
  persist: true,
})

/** Filled on the server. */
export const useShelf = defineStore('shelf', {
  state: () => ({ reader: '', books: [] as { title: string; published: Date }[] }),
})

export async function loadShelf(reader: string): Promise<string> {
  // Stands for a database, which answers requests out of order.
  await new Promise((resolve) => setTimeout(resolve, 10 + Math.random() * 40))
  useShelf().$patch({
    reader,
    books: [
      { title: 'Middlemarch', published: new Date('1871-12-01') },
      { title: 'Dubliners', published: new Date('1914-06-15') },
    ],
  })
  return reader
}
