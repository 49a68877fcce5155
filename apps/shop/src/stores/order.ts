import { defineStore } from '@kairo/store'
import { useCart } from './cart.ts'

export const useOrder = defineStore('order', {
  state: () => ({ name: '', email: '', tried: false, placed: false }),
  getters: {
    problems: ({ name, email, tried }) => ({
      name: tried && !name.trim() ? 'Enter your name.' : '',
      email: tried && !/^\S+@\S+\.\S+$/.test(email) ? 'Enter an address like you@example.com.' : '',
    }),
  },
  actions: {
    place() {
      this.tried = true
      this.placed = !this.problems.name && !this.problems.email
      if (this.placed) useCart().$reset()
    },
  },
})
