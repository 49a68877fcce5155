import { KairoApp } from '#adapter'
import { render } from '@solidjs/testing-library'
import { hydrate as hydrateView } from '@solidjs/web'
import {
  createEffect,
  createRoot,
  createSignal,
  createTrackedEffect,
  DEV,
  Errored,
  flush,
  untrack,
} from 'solid-js'

export { createMemo as memo, createStore } from 'solid-js'
export { Deferred, pending, plain, Suspense } from './solid.shared.jsx'
export { flush }

export const read = (accessor) => accessor()
export const isDevelopmentBuild = () => !!DEV
export const hydrate = hydrateView

export function mount(view, source) {
  const props = typeof source === 'function' ? { globalSetup: source } : { root: source }
  const { container, unmount } = render(
    source ? () => <KairoApp {...props}>{view()}</KairoApp> : view,
  )
  return { element: container, unmount }
}

export function signal(initial) {
  const [box, setBox] = createSignal([initial], { equals: ([a], [b]) => a === b })
  return [() => box()[0], (value) => setBox([value])]
}

export function watch(source, callback) {
  createEffect(source, (value) => void callback(value))
}

export function owned(fn) {
  return createRoot((dispose) => [fn(), dispose])
}

export function Boundary(props) {
  const fallback = (error) => (props.onError(untrack(error)), 'failed')
  return <Errored fallback={fallback}>{props.children}</Errored>
}

export const provide = (Context, value, children) => <Context value={value}>{children()}</Context>

/** Writes in Solid 2 are transitions whenever something waits. */
export const transition = (write) => write()

export const setField = (setStore, key, value) => setStore((draft) => void (draft[key] = value))

export { merge, omit, reconcile, snapshot as unwrap } from 'solid-js'
export const classAttribute = 'class'

export { onCleanup } from 'solid-js'
export const hostEffect = (fn) => createTrackedEffect(() => void fn())
export const updatesAtOnce = false
