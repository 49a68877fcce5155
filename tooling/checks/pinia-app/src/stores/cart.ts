import { acceptHMRUpdate, defineStore } from 'pinia'
import { useAuth } from './auth'

export const useCart = defineStore('cart', {
  state: () => ({ items: [] as { name: string; price: number }[], note: '' }),
  getters: {
    discount: () => (useAuth().signedIn ? 1 : 0),
    total(state): number {
      return state.items.reduce((sum, item) => sum + item.price - this.discount, 0)
    },
  },
  actions: {
    add(name: string, price: number) {
      this.items.push({ name, price })
    },
    async checkOut() {
      await this.router.push('/account')
    },
  },
  persist: true,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCart, import.meta.hot))
