import { createPinia, defineStore } from '@kairo/store/pinia'
import { cases } from './cases.js'

export default cases({ defineStore, createRoot: createPinia })
