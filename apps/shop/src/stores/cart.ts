import { acceptHMRUpdate, defineStore } from '@kairo/store'
import type { Product } from './catalogue.ts'

export interface Line extends Pick<Product, 'id' | 'name' | 'cents'> {
  quantity: number
}

const FREE_SHIPPING_FROM = 7500

export const useCart = defineStore('cart', {
  state: () => ({ lines: [] as Line[] }),
  getters: {
    count: ({ lines }) => lines.reduce((sum, line) => sum + line.quantity, 0),
    subtotal: ({ lines }) => lines.reduce((sum, line) => sum + line.cents * line.quantity, 0),
    shipping(): number {
      return this.count && this.subtotal < FREE_SHIPPING_FROM ? 500 : 0
    },
    total(): number {
      return this.subtotal + this.shipping
    },
  },
  actions: {
    add({ id, name, cents }: Omit<Line, 'quantity'>) {
      const line = this.lines.find((other) => other.id === id)
      if (line) line.quantity++
      else this.lines.push({ id, name, cents, quantity: 1 })
    },
    removeOne(line: Line) {
      if (--line.quantity === 0) this.lines.splice(this.lines.indexOf(line), 1)
    },
  },
  persist: true,
  undo: true,
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCart, import.meta.hot))
