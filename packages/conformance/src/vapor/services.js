import { defineStore } from '@kairo/store'
import { InjectToken, withKairo } from '#adapter'
import { inject, mutable } from 'kairo'
import { h } from 'vue'
import { logEffect } from '../support/index.js'

export const log = []
export const Name = InjectToken.for('name')
export const [tick, setTick] = mutable(0)

export const useCounter = defineStore('counter', {
  state: () => ({ n: 0, rows: [{ id: 1 }] }),
  getters: { double: (s) => s.n * 2 },
})

export const Badge = withKairo((_, useProp) => {
  const name = inject(Name)
  const label = useProp((props) => props.label)
  logEffect(log, 'badge')
  return (props) => h('b', [name, label.value, props.children])
})
