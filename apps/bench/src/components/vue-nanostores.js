import { useStore } from '@nanostores/vue'
import { atom } from 'nanostores'
import { h } from 'vue'
import { setters } from './lifetime.js'
import { inVue } from './vue.js'

export default inVue({
  setup() {
    const $count = atom(0)
    const count = useStore($count)
    setters.push($count.set)
    return () => h('p', count.value)
  },
})
