import { computed, effect, signal } from 'alien-signals'
import { cases } from './cases.js'

export default cases({
  source(initial) {
    const node = signal(initial)
    return [node, node]
  },
  derived: computed,
  get: (node) => node(),
  watch: (node, callback) => effect(() => callback(node())),
})
