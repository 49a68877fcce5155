import { h, Suspense as VueSuspense } from 'vue'

/** A component of the host's own. `setup` returns its view. */
export const plain = (setup) => ({
  inheritAttrs: false,
  render: () => null,
  setup: (_, { attrs }) => setup(attrs),
})

export const Suspense = {
  props: ['fallback'],
  setup:
    (props, { slots }) =>
    () =>
      h(VueSuspense, null, {
        default: () => h('div', slots.default()),
        fallback: () => props.fallback,
      }),
}

/** Renders its children once `until()` has resolved. */
export const Deferred = {
  props: ['until'],
  async setup(props, { slots }) {
    await props.until()
    return () => slots.default()
  },
}

/** Only Solid 2 has values that are pending. */
export const pending = (_until, value) => () => value
