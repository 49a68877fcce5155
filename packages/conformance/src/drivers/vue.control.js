import { createPinia, defineStore } from 'pinia'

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
