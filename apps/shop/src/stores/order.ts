import { defineStore } from '@kairo/store'
import { useCart } from './cart.ts'

export const useOrder = defineStore('order', {
  state: () => ({ name: '', email: '', country: 'US', tried: false, placed: false }),
  getters: {
    problems: ({ name, email, country, tried }) => ({
      name: tried && !name.trim() ? 'Enter your name.' : '',
      email: tried && !/^\S+@\S+\.\S+$/.test(email) ? 'Enter an address like you@example.com.' : '',
      country: tried && !country ? 'Choose a country.' : '',
    }),
  },
  actions: {
    place() {
      this.tried = true
      this.placed = !Object.values(this.problems).some(Boolean)
      if (this.placed) useCart().$reset()
    },
  },
})
