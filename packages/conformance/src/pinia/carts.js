import { computed, reactive, ref, shallowRef } from 'vue'
import { cartActions } from '../support/cart-actions.js'

/** The same cart in both of Pinia's styles. */
export const carts = {
  option: ({ defineStore }, options) =>
    defineStore('cart', {
      state: () => ({
        count: ref(0),
        items: [],
        owner: { name: 'Ada', tags: new Set(), notes: new Map() },
        page: shallowRef({ rows: [1] }),
      }),
      getters: {
        double: (cart) => cart.count * 2,
        total() {
          return this.items.reduce((sum, item) => sum + item.price, this.double)
        },
      },
      actions: cartActions(),
      ...options,
    }),

  setup: ({ defineStore }, options) =>
    defineStore(
      'cart',
      ({ action }) => {
        const count = ref(0)
        const items = ref([])
        const owner = reactive({ name: 'Ada', tags: new Set(), notes: new Map() })
        const double = computed(() => count.value * 2)
        const total = computed(() =>
          items.value.reduce((sum, item) => sum + item.price, double.value),
        )
        const add = action((price) => {
          items.value.push({ price })
          count.value++
          return total.value
        })
        async function addLater(price) {
          count.value += 100
          return add(await price)
        }
        return {
          count,
          items,
          owner,
          page: shallowRef({ rows: [1] }),
          double,
          total,
          add,
          addLater,
        }
      },
      options,
    ),
}

const at = (cart, n) => cart.items[n % (cart.items.length || 1)]

/** Writes, each a function of a cart and a small number. */
export const writes = [
  (cart, n) => void (cart.count = n),
  (cart, n) => void (cart.owner.name = `name ${n}`),
  (cart, n) => void (cart.owner[`key${n % 3}`] = { n }),
  (cart, n) => void delete cart.owner[`key${n % 3}`],
  (cart, n) =>
    cart.owner.tags.has(n % 4) ? cart.owner.tags.delete(n % 4) : void cart.owner.tags.add(n % 4),
  (cart, n) => void cart.owner.notes.set(n % 3, { n }),
  (cart, n) => cart.owner.notes.delete(n % 3),
  (cart, n) => cart.items.push({ price: n }),
  (cart, n) => cart.items.unshift({ price: n }),
  (cart, n) => cart.items.splice(n % 3, 1).length,
  (cart) => void cart.items.reverse(),
  (cart, n) => at(cart, n) && at(cart, n).price++,
  (cart, n) => void (cart.owner.favourite = at(cart, n) ?? null),
  (cart, n) => void (cart.items = cart.items.filter((item) => item.price !== n)),
  (cart, n) => void (cart.page = { rows: [n, { n }] }),
  (cart, n) => cart.add(n),
  (cart, n) => cart.$patch({ count: n, owner: { name: `patched ${n}` } }),
  (cart, n) => cart.$patch((state) => void (state.items.push({ price: n }), state.count--)),
  (cart, n) => void (cart.$state = { count: n, items: [{ price: n }] }),
]

/** State as text, in which the order of keys shows. */
export const print = (value) =>
  JSON.stringify(value, (_, item) =>
    item instanceof Map || item instanceof Set ? [...item] : item,
  )
