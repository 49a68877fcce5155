import { kairoApp, withKairo } from '#adapter'
import { mutable } from 'kairo'
import { h } from 'vue'
import { setters } from './lifetime.js'
import { inVue } from './vue.js'

const Counter = withKairo(() => {
  const [count, setCount] = mutable(0)
  setters.push(setCount)
  return () => h('p', count.value)
})

export default inVue(Counter, kairoApp)
