import { computed, effect, endBatch, signal, startBatch } from 'alien-signals'
import { cases } from './cases.js'

export default cases({
  source(initial) {
    const node = signal(initial)
    return [node, node]
  },
  batch: (write) => (startBatch(), write(), endBatch()),
  derived: computed,
  get: (node) => node(),
  watch: (node, callback) => effect(() => callback(node())),
})
