/** Each component adds the function that writes its state. */
export const setters = []

/** Mounts 5,000 components, updates each five times and unmounts them. */
export const lifetime = ({ mount, flush }) => ({
  async '5,000 components'(time) {
    const drawn = []
    await time(async () => {
      const unmount = mount(5000, (text) => drawn.push(Number(text)))
      for (let value = 1; value <= 5; value++)
        await flush(() => setters.forEach((set) => set(value)))
      unmount()
    })
    setters.length = 0
    return [drawn.length, drawn.reduce((sum, value) => sum + value)]
  },
})
