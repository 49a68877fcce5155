import { integration } from '../integration/tsdown.js'

export default integration(['client', 'server'])
