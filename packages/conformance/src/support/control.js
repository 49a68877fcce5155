import { memo, signal } from '#driver'

/** Gives one of Solid's stores the shape of Pinia's: getters, which are memos, and one action. */
export function asStore(state, setState, getters) {
  const store = { write: (change) => setState((draft) => void change(draft)) }
  const define = (key, get) => Object.defineProperty(store, key, { get })
  for (const key of Object.keys(state)) define(key, () => state[key])
  for (const [key, getter] of Object.entries(getters))
    define(
      key,
      memo(() => getter(store)),
    )
  return store
}

/** A signal in the shape of a ref. */
export function holder(initial) {
  const [get, set] = signal(initial)
  return Object.defineProperty({}, 'value', { get, set })
}
