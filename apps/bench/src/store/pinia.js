import { createPinia, defineStore } from 'pinia'
import { cases } from './cases.js'

export default cases({ defineStore, createRoot: createPinia })
