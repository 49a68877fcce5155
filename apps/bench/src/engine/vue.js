import { computed, effect, shallowReactive, shallowRef, stop } from '@vue/reactivity'
import { cases } from './cases.js'

// It exports no batch, but opens one around the `push` of a reactive array.
const batcher = shallowReactive(Object.assign([], { push: (write) => write() }))

export default cases({
  source(initial) {
    const node = shallowRef(initial)
    return [node, (value) => (node.value = value)]
  },
  batch: (write) => batcher.push(write),
  derived: computed,
  get: (node) => node.value,
  watch(node, callback) {
    const runner = effect(() => callback(node.value))
    return () => stop(runner)
  },
})
