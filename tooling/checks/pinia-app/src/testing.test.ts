import { createTestingPinia } from '@pinia/testing'
import { expect, test, vi } from 'vitest'
import { defineStore } from 'pinia'

const useCart = defineStore('cart', {
  state: () => ({ prices: [1] }),
  getters: { total: (state) => state.prices.reduce((sum, price) => sum + price, 0) },
  actions: {
    add(price: number) {
      this.prices.push(price)
    },
  },
})

test('@pinia/testing sets state, stubs actions and overrides getters', () => {
  createTestingPinia({ createSpy: vi.fn, initialState: { cart: { prices: [2, 3] } } })
  const cart = useCart()
  cart.add(4)
  expect(cart.add).toHaveBeenCalledWith(4)
  expect(cart.total).toBe(5)
  Object.assign(cart, { total: 100 })
  expect(cart.total).toBe(100)
  Object.assign(cart, { total: undefined })
  cart.$patch({ prices: [7] })
  expect(cart.total).toBe(7)
})
