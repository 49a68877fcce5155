import { createKairo } from '#adapter'
import { defineStore } from '@kairo/store'
import { cases } from './cases.js'

export default cases({ defineStore, createRoot: createKairo })
