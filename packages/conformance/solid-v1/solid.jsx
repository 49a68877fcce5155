import { KairoApp } from '#adapter'
import { render } from '@solidjs/testing-library'
import {
  createEffect,
  createRoot,
  createSignal,
  DEV,
  ErrorBoundary,
  on,
  sharedConfig,
  splitProps,
} from 'solid-js'
import { hydrate as hydrateView } from 'solid-js/web'

export { createMemo as memo, startTransition as transition } from 'solid-js'
export { createStore } from 'solid-js/store'
export { Deferred, pending, plain, Suspense } from './solid.shared.jsx'

export const flush = () => {}
export const read = (accessor) => accessor()
export const isDevelopmentBuild = () => !!DEV

export function mount(view, source) {
  const props = typeof source === 'function' ? { globalSetup: source } : { root: source }
  const { container, unmount } = render(
    source ? () => <KairoApp {...props}>{view()}</KairoApp> : view,
  )
  return { element: container, unmount }
}

export function hydrate(view, element) {
  // The first click ends hydration for as long as the page lives, and this is a new page.
  sharedConfig.done = false
  return hydrateView(view, element)
}

export function signal(initial) {
  const [get, set] = createSignal(initial)
  return [get, (value) => set(() => value)]
}

export function watch(source, callback) {
  createEffect(on(source, (value) => callback(value)))
}

export function owned(fn) {
  return createRoot((dispose) => [fn(), dispose])
}

export function Boundary(props) {
  const fallback = (error) => (props.onError(error), 'failed')
  return <ErrorBoundary fallback={fallback}>{props.children}</ErrorBoundary>
}

export const provide = (Context, value, children) => (
  <Context.Provider value={value}>{children()}</Context.Provider>
)

export const setField = (setStore, key, value) => setStore(key, () => value)

export { mergeProps as merge } from 'solid-js'
export { reconcile, unwrap } from 'solid-js/store'
export const omit = (props, ...keys) => splitProps(props, keys)[1]
export const classAttribute = 'classList'

export { onCleanup } from 'solid-js'
export const hostEffect = (fn) => createEffect(() => void fn())
export const updatesAtOnce = true
