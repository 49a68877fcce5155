import { batch, computed, effect, signal } from '@preact/signals-core'
import { cases } from './cases.js'

export default cases({
  source(initial) {
    const node = signal(initial)
    return [node, (value) => (node.value = value)]
  },
  batch,
  derived: computed,
  get: (node) => node.value,
  watch: (node, callback) => effect(() => callback(node.value)),
})
