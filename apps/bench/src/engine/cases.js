const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** The cases for a library. `source` returns a node and its setter; `watch` returns how to stop. */
export function cases({ source, derived, get, watch, batch }) {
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
    // Each value reads a different third of the layer before it on each run.
    'changing inputs': updating(200, (head) => {
      const layer = (inputs) =>
        times(30, (index) =>
          derived(() => {
            let sum = index
            for (let at = (get(head) + index) % 3; at < 30; at += 3) sum += get(inputs[at])
            return sum % 1009
          }),
        )
      return times(5, () => 0).reduce(
        layer,
        times(30, (index) => source(index)[0]),
      )
    }),
    async layers(time) {
      const sources = times(4, (index) => source(index + 1))
      let layer = sources.map(([node]) => node)
      let sum = 0
      const stops = times(1000, () => {
        const [a, b, c, d] = layer
        layer = [
          derived(() => get(b)),
          derived(() => get(a) - get(c)),
          derived(() => get(b) + get(d)),
          derived(() => get(c)),
        ]
        return layer.map((node) => watch(node, (value) => void (sum += value)))
      })
      sum = 0
      await time(() => {
        for (let turn = 1; turn <= 20; turn++)
          batch(() => sources.forEach(([, set], index) => set(turn * 7 + (4 - index) * turn ** 2)))
      })
      for (const stop of stops.flat().reverse()) stop()
      return [sum, layer.map(get)]
    },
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
