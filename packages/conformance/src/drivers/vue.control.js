import { createPinia, defineStore } from 'pinia'
import { reactive } from 'vue'

export { ref as holder } from 'vue'

/** The host's usual store. `write` runs a function on its state, as an action. */
export function createControl(state, getters) {
  const actions = {
    write(change) {
      change(this)
    },
  }
  return defineStore('control', { state, getters, actions })(createPinia())
}

/** The host's reactive object, and a function that edits it. */
export function createReactive(initial) {
  const object = reactive(initial)
  return [object, (change) => void change(object)]
}
