import { h, onErrorCaptured, type PublicProps, type SetupContext, shallowRef } from 'vue'
import { keyed } from './keyed.ts'
import { type Children, compatConfig } from './with-kairo.ts'

export interface ErrorBoundaryProps {
  fallback?: Children | ((error: unknown, reset: () => void) => Children)
  children?: Children
}

// Vue names an error's origin in development, and numbers it in production.
const FROM_HANDLER = /event handler$|runtime-[56]$/

// A component captures only its descendants' errors, so the slot has to run in one.
const Content = {
  compatConfig,
  setup:
    (_: unknown, { slots }: SetupContext) =>
    () =>
      slots.default?.(),
}

/**
 * Replaces its children with `fallback` when a setup, a render or an effect among them throws.
 * Errors in event handlers pass it by, as they do in Solid.
 */
export const ErrorBoundary = {
  name: 'ErrorBoundary',
  props: ['fallback'],
  inheritAttrs: false,
  compatConfig,
  setup(props: ErrorBoundaryProps, { slots }: SetupContext) {
    const failure = shallowRef<{ error: unknown }>()
    const reset = () => void (failure.value = undefined)
    let showsFallback = false

    onErrorCaptured((error, _, origin) => {
      if (showsFallback || FROM_HANDLER.test(origin)) return
      failure.value ??= { error }
      return false
    })

    return () => {
      showsFallback = !!failure.value
      if (!failure.value) return h(Content, null, { default: slots.default })
      const fallback = slots.fallback ?? props.fallback
      const shown = typeof fallback === 'function' ? fallback(failure.value.error, reset) : fallback
      return keyed(0, [shown].flat() as Children[])
    }
  },
} as unknown as new (props: ErrorBoundaryProps) => {
  $props: ErrorBoundaryProps & PublicProps
  $slots: { default?(): Children; fallback?(error: unknown, reset: () => void): Children }
}
