import { createStore } from 'solid-js'
import { asStore } from '../support/control.js'

/** The host's usual store. `write` runs a function on its state, as an action. */
export const createControl = (state, getters) => asStore(...createStore(state()), getters)
export { holder } from '../support/control.js'

/** The host's reactive object, and a function that edits it. */
export function createReactive(initial) {
  const [store, setStore] = createStore(initial)
  return [store, (change) => setStore((draft) => void change(draft))]
}
