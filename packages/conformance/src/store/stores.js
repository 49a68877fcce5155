import { createKairo } from '#adapter'
import { configureStores, defineStore, state } from '@kairo/store'
import { computed } from 'kairo'
import { cartActions } from '../support/cart-actions.js'

/** The same cart in both styles, so that each case can run on both. */
export const carts = {
  option: (options) =>
    defineStore('cart', {
      state: () => ({ count: 0, items: [], owner: { name: 'Ada', tags: new Set() } }),
      getters: {
        double: (cart) => cart.count * 2,
        quadruple() {
          return this.double * 2
        },
        total: (cart) => cart.items.reduce((sum, item) => sum + item.price, 0),
        priceOf: (cart) => (index) => cart.items[index]?.price,
      },
      actions: cartActions(),
      ...options,
    }),

  setup: (options) =>
    defineStore(
      'cart',
      () => {
        const count = state(0)
        const items = state([])
        const owner = state({ name: 'Ada', tags: new Set() })
        const double = computed(() => count.value * 2)
        const total = items.map((list) => list.reduce((sum, item) => sum + item.price, 0))
        function add(price) {
          items.value.push({ price })
          count.value++
          return total.value
        }
        return {
          count,
          items,
          owner,
          double,
          quadruple: double.map((n) => n * 2),
          total,
          priceOf: computed(() => (index) => items.value[index]?.price),
          add,
          async addLater(price) {
            count.value += 100
            return this.add(await price)
          },
        }
      },
      options,
    ),
}

export const rootWith = (...plugins) => createKairo(() => configureStores({ plugins }))

/** A store of `initial`, on a root of its own. */
export const storeOf = (initial, more) =>
  defineStore('test', { state: () => initial, ...more })(createKairo())
