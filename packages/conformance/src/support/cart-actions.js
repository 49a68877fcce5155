/** The actions of a cart in the option style, which are the same in a kairo store and in Pinia. */
export const cartActions = () => ({
  add(price) {
    this.items.push({ price })
    this.count++
    return this.total
  },
  async addLater(price) {
    this.count += 100
    return this.add(await price)
  },
})
