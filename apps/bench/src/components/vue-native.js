import { h, ref } from 'vue'
import { setters } from './lifetime.js'
import { inVue } from './vue.js'

export default inVue({
  setup() {
    const count = ref(0)
    setters.push((value) => (count.value = value))
    return () => h('p', count.value)
  },
})
