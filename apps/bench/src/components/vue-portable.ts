import { kairoApp } from '@kairo/vue'
import { Counter } from './portable.tsx'
import { inVue } from './vue.js'

export default inVue(Counter, kairoApp)
