import { createKairo, For, kairoApp, withKairo } from '#adapter'
import { defineStore, storeToBehaviors } from '@kairo/store'
import { effect, mutable } from 'kairo'
import { h } from 'vue'
import { mountBlind } from '../components/vue.js'

const numbers = (count) => Array.from({ length: count }, (_, index) => index)

const Cell = withKairo(({ n }) => {
  const [value] = mutable(n)
  effect(() => () => {})
  return () => h('p', value.value)
})

const useList = defineStore('list', {
  state: () => ({ items: [] }),
  getters: { total: ({ items }) => items.reduce((sum, item) => sum + item.price, 0) },
  actions: {
    fill(count) {
      for (let price = 0; price < count; price++) this.items.push({ price })
    },
  },
})

// Each builds something of a size, tells `draw` what it shows, and returns how to end it.
const builders = {
  'components with an effect': (count, draw) =>
    mountBlind(
      () =>
        h(
          'div',
          numbers(count).map((n) => h(Cell, { n })),
        ),
      draw,
      kairoApp(),
    ),
  'rows in For': (count, draw) =>
    mountBlind(
      () =>
        h(
          'div',
          h(For, { each: numbers(count) }, (n) => h('p', n)),
        ),
      draw,
      kairoApp(),
    ),
  'items pushed under a watched total'(count, draw) {
    const root = createKairo()
    const list = useList(root)
    const stop = storeToBehaviors(list).total.watch((total) => void draw(total))
    list.fill(count)
    return () => (stop(), root.dispose())
  },
}

const sized = (build, count) => async (time, weigh) => {
  let sum = 0
  const builds = numbers(10_000 / count).map(
    () => () => build(count, (text) => (sum += Number(text))),
  )
  let ends
  await weigh(() => (ends = builds.map((start) => start())))
  ends.splice(0).forEach((end) => end())
  await time(() => builds.map((start) => start()).forEach((end) => end()))
  return sum
}

export default Object.fromEntries(
  Object.entries(builders).flatMap(([name, build]) =>
    [1000, 10_000].map((count) => [`${name} ${count}`, sized(build, count)]),
  ),
)
