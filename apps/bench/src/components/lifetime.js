/** Each component adds the function that writes its state. */
export const setters = []

// Whether a garbage collection falls inside one lifetime is luck, so a sample has several.
const LIFETIMES = 8

let resident

/** Mounts 5,000 components, updates each five times and unmounts them. */
export const lifetime = ({ mount, flush }) => ({
  async '5,000 components, 8 times over'(time) {
    // Samples start from a collected heap. A few components stay mounted, as in any app, so that
    // the collection does not drop their compiled code.
    resident ??= [mount(10, () => {}), setters.splice(0)]
    globalThis.gc()
    let draws = 0
    let sum = 0
    const draw = (text) => (draws++, (sum += Number(text)))
    await time(async () => {
      for (let turn = 0; turn < LIFETIMES; turn++) {
        const unmount = mount(5000, draw)
        for (let value = 1; value <= 5; value++)
          await flush(() => setters.forEach((set) => set(value)))
        unmount()
        setters.length = 0
      }
    })
    return [draws, sum]
  },
})
