import { computed, mutable } from 'kairo'
import { cases } from './cases.js'

export default cases({
  source: mutable,
  derived: computed,
  get: (node) => node.value,
  watch: (node, callback) => node.watch(callback),
})
