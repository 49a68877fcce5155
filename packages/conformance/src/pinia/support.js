import * as ours from '@kairo/store/pinia'
import * as real from 'pinia'
import { createApp } from 'vue'
import { track } from '../support/index.js'

/** Pinia itself is the control. */
export const libraries = [
  ['Pinia', real],
  ['@kairo/store/pinia', ours],
]

export const isDevelopment = process.env.NODE_ENV !== 'production'

/** A pinia that an app has installed, and that ends with the test. */
export function installed(library, ...plugins) {
  const pinia = library.createPinia()
  plugins.forEach((plugin) => pinia.use(plugin))
  createApp({}).use(pinia)
  track(() => end(library, pinia))
  return pinia
}

export function end(library, pinia) {
  library.disposePinia(pinia)
  library.setActivePinia(undefined)
}

/** Mounts a Vue component. `prepare` is given the app first. */
export function show(library, component, prepare) {
  const pinia = library.createPinia()
  const element = document.createElement('div')
  const app = createApp(component).use(pinia)
  prepare?.(app, pinia)
  const vm = app.mount(element)
  const unmount = track(() => app.unmount())
  track(() => end(library, pinia))
  return { app, element, pinia, unmount, vm }
}
