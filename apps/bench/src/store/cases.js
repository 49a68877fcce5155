/** The cases for a library with Pinia's API. */
export function cases({ defineStore, createRoot }) {
  const useShop = defineStore('shop', {
    state: () => ({ count: 0, user: { address: { number: 0 } }, items: [] }),
    getters: {
      sum: (state) => state.count + state.user.address.number,
      total: (state) => state.items.reduce((sum, item) => sum + item.price, 0),
    },
    actions: {
      add(step) {
        this.count += step
      },
    },
  })

  /** Times a change, each followed by a read of the getter that depends on it. */
  const changing = (change) => async (time) => {
    const shop = useShop(createRoot())
    let seen = 0
    await time(() => {
      for (let n = 1; n <= 20_000; n++) {
        change(shop, n)
        seen += shop.sum
      }
    })
    return seen
  }

  return {
    async creation(time) {
      let seen = 0
      await time(() => {
        for (let n = 0; n < 1000; n++) seen += useShop(createRoot()).sum + 1
      })
      return seen
    },
    write: changing((shop, n) => (shop.count = n)),
    'deep write': changing((shop, n) => (shop.user.address.number = n)),
    patch: changing((shop, n) => shop.$patch({ count: n, user: { address: { number: n } } })),
    action: changing((shop, n) => shop.add(n)),
    async 'getter over 10,000 items'(time) {
      const shop = useShop(createRoot())
      shop.items = Array.from({ length: 10_000 }, (_, price) => ({ price }))
      let seen = 0
      await time(() => {
        for (let n = 0; n < 10; n++) {
          shop.items[n].price++
          seen += shop.total
        }
      })
      return seen
    },
  }
}
