import {
  defineStore,
  provideStore,
  state,
  type StorePlugin,
  storeToBehaviors,
  writable,
} from '@kairo/store'
import '@kairo/store/persist'
import '@kairo/store/undo'
import { computed, constant } from 'kairo'
import { expectTypeOf } from 'vitest'

class Account {
  #balance = 0
  balance = () => this.#balance
}

const useCart = defineStore('cart', {
  state: () => ({ prices: [1], owner: { name: '', age: 0 }, account: new Account() }),
  getters: {
    total: (cart) => cart.prices.reduce((sum, price) => sum + price),
    above: (cart) => (floor: number) => cart.prices.filter((price) => price > floor),
    label(): string {
      return this.total.toFixed()
    },
  },
  actions: {
    add(price: number) {
      this.prices.push(price)
      return this.total
    },
    async addLater(price: string) {
      return this.add(Number(price)) > 0
    },
  },
  persist: { pick: ['prices'] },
  undo: true,
})

const cart = useCart()
expectTypeOf(cart.$id).toEqualTypeOf<'cart'>()
expectTypeOf(cart.account).toEqualTypeOf<Account>()
expectTypeOf(cart.above(1)).toEqualTypeOf<number[]>()
expectTypeOf(cart.addLater('1')).toEqualTypeOf<Promise<boolean>>()
expectTypeOf(cart.$canUndo).toEqualTypeOf<boolean>()
expectTypeOf(provideStore(useCart).total).toEqualTypeOf<number>()
expectTypeOf(storeToBehaviors(cart).label.value).toEqualTypeOf<string>()
cart.$patch({ owner: { age: 1 } })
cart.$subscribe(({ keys }) =>
  expectTypeOf(keys).toEqualTypeOf<('prices' | 'owner' | 'account')[]>(),
)
cart.$onAction((call) => {
  if (call.name === 'addLater')
    call.after((result) => expectTypeOf(result).toEqualTypeOf<boolean>())
})
// @ts-expect-error
cart.total = 1
// @ts-expect-error
cart.$patch({ owner: { age: '' } })
// @ts-expect-error
defineStore('typo', { state: () => ({ a: 1 }), persist: { pick: ['b'] } })

const counter = defineStore('counter', () => {
  const count = state(0)
  return {
    count,
    text: computed(() => `${count.value}`),
    add: (step: number) => (count.value += step),
  }
})()
counter.count++
expectTypeOf(counter.$state).toEqualTypeOf<{ count: number }>()
expectTypeOf(counter.add(1)).toEqualTypeOf<number>()
// @ts-expect-error
counter.text = ''

const field = defineStore('field', () => {
  const count = state(0)
  return {
    count,
    text: writable({ get: () => `${count.value}`, set: (to) => (count.value = +to) }),
  }
})()
field.text = storeToBehaviors(field).text.value = '1'
expectTypeOf(field.$state).toEqualTypeOf<{ count: number }>()
// @ts-expect-error
field.text = 1
// @ts-expect-error
storeToBehaviors(counter).text.value = ''

declare module '@kairo/store' {
  interface CustomStoreOptions<S> {
    sortBy?: keyof S
  }
  interface CustomStoreProperties {
    $sorted: boolean
  }
}
export const sorting: StorePlugin = ({ options }) => ({ $sorted: constant(!!options.sortBy) })
expectTypeOf(
  defineStore('list', { state: () => ({ a: 1 }), sortBy: 'a' })().$sorted,
).toEqualTypeOf<boolean>()
