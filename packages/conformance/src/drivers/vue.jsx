import { kairoApp } from '#adapter'
import { mount as mountComponent } from '@vue/test-utils'
import {
  computed,
  createSSRApp,
  effectScope,
  nextTick,
  onErrorCaptured,
  onScopeDispose,
  shallowRef,
  version,
  watch as vueWatch,
  watchEffect,
} from 'vue'

export { Deferred, pending, plain, Suspense } from './vue.shared.jsx'

export const flush = nextTick
export const read = (ref) => ref.value
export const isDevelopmentBuild = () => computed(() => 0, { onTrack() {} }).onTrack !== undefined

export function mount(view, source) {
  const element = document.body.appendChild(document.createElement('div'))
  const global = {
    plugins: source ? [kairoApp(source)] : [],
    stubs: { transition: false, 'transition-group': false },
  }
  const wrapper = mountComponent({ render: view }, { attachTo: element, global })
  return { element: element.firstChild, unmount: () => wrapper.unmount() }
}

export function hydrate(view, element) {
  const app = createSSRApp({ render: view })
  app.mount(element)
  return () => app.unmount()
}

export function signal(initial) {
  const ref = shallowRef(initial)
  return [() => ref.value, (value) => (ref.value = value)]
}

export function memo(derive) {
  const ref = computed(derive)
  return () => ref.value
}

export function watch(source, callback) {
  vueWatch(source, (value) => callback(value), { immediate: true })
}

export { version }

/** A tracked effect that may write. */
export const hostEffect = (fn) => void watchEffect(() => void fn())

export const onCleanup = onScopeDispose

/** Whether a memo has its new value as soon as its input is written. */
export const updatesAtOnce = true

export function owned(fn) {
  const scope = effectScope()
  return [scope.run(fn), () => scope.stop()]
}

export const Boundary = {
  props: ['onError'],
  setup(props, { slots }) {
    const failed = shallowRef(false)
    onErrorCaptured((error) => {
      props.onError(error)
      failed.value = true
      return false
    })
    return () => (failed.value ? 'failed' : slots.default())
  },
}
