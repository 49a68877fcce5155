const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** The cases for a library. `source` returns a node and its setter; `watch` returns how to stop. */
export function cases({ source, derived, get, watch }) {
  /** Times `writes` writes to the head of a graph whose ends are watched. */
  const updating = (writes, build) => async (time) => {
    const [head, set] = source(0)
    let sum = 0
    const stops = build(head).map((end) => watch(end, (value) => void (sum += value)))
    sum = 0
    await time(() => {
      for (let value = 1; value <= writes; value++) set(value)
    })
    for (const stop of stops) stop()
    return sum
  }

  function createMany() {
    const stops = []
    const ends = times(20_000, (index) => {
      const [node] = source(index)
      const end = derived(() => get(node) * 2)
      stops.push(watch(end, () => {}))
      return end
    })
    return { stops, total: () => ends.reduce((sum, end) => sum + get(end), 0) }
  }

  return {
    deep: updating(2000, (head) => [
      times(100, () => 1).reduce((node, step) => derived(() => get(node) + step), head),
    ]),
    broad: updating(200, (head) => times(500, (index) => derived(() => get(head) + index))),
    diamond: updating(10_000, (head) => {
      const sides = times(20, (index) => derived(() => get(head) + index))
      return [derived(() => sides.reduce((sum, side) => sum + get(side), 0))]
    }),
    branching: updating(1000, (head) =>
      times(100, (index) => {
        const [[odd], [even]] = [source(index), source(-index)]
        return derived(() => get(head) + get(get(head) % 2 ? odd : even))
      }),
    ),
    async creation(time) {
      let made
      await time(() => (made = createMany()))
      return made.total()
    },
    async disposal(time) {
      const { stops, total } = createMany()
      await time(() => stops.forEach((stop) => stop()))
      return total()
    },
  }
}
