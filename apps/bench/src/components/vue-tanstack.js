import { createAtom, useSelector } from '@tanstack/vue-store'
import { h } from 'vue'
import { setters } from './lifetime.js'
import { inVue } from './vue.js'

export default inVue({
  setup() {
    const atom = createAtom(0)
    const count = useSelector(atom)
    setters.push(atom.set)
    return () => h('p', count.value)
  },
})
