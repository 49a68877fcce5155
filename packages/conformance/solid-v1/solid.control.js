import { createStore, produce } from 'solid-js/store'
import { asStore } from '../src/support/control.js'

/** The host's usual store. `write` runs a function on its state, as an action. */
export function createControl(state, getters) {
  const [store, setStore] = createStore(state())
  return asStore(store, (change) => setStore(produce(change)), getters)
}
export { holder } from '../src/support/control.js'

/** The host's reactive object, and a function that edits it. */
export function createReactive(initial) {
  const [store, setStore] = createStore(initial)
  return [store, (change) => setStore(produce(change))]
}
