import { computed, mutable, transaction } from 'kairo'
import { cases } from './cases.js'

export default cases({
  source: mutable,
  batch: transaction,
  derived: computed,
  get: (node) => node.value,
  watch: (node, callback) => node.watch(callback),
})
