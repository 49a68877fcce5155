import { computed, effect, shallowRef, stop } from '@vue/reactivity'
import { cases } from './cases.js'

export default cases({
  source(initial) {
    const node = shallowRef(initial)
    return [node, (value) => (node.value = value)]
  },
  derived: computed,
  get: (node) => node.value,
  watch(node, callback) {
    const runner = effect(() => callback(node.value))
    return () => stop(runner)
  },
})
