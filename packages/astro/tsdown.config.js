import { integration } from '../integration/tsdown.js'

export default integration([
  'client',
  'server',
  'solid-client',
  'solid-server',
  'vue-client',
  'vue-server',
])
