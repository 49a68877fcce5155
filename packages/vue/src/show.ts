import { createCommentVNode, type PublicProps, type SetupContext, type VNode } from 'vue'
import { keyed } from './keyed.ts'
import { type Children, compatConfig } from './with-kairo.ts'

export interface ShowProps<T> {
  when: T
  fallback?: Children
  children?: Children | ((value: () => NonNullable<T>) => Children)
}

/** The `fallback` prop or slot. */
export function renderFallback(props: { fallback?: Children }, { slots }: SetupContext): VNode {
  const nodes = slots.fallback?.() ?? (props.fallback === undefined ? undefined : [props.fallback])
  return nodes ? keyed(-1, nodes) : createCommentVNode()
}

/** Renders its children while `when` is truthy, and `fallback` otherwise. */
export const Show = {
  name: 'Show',
  props: ['when', 'fallback'],
  inheritAttrs: false,
  compatConfig,
  setup(props: ShowProps<unknown>, context: SetupContext) {
    const value = () => props.when
    return () =>
      props.when ? keyed(0, context.slots.default?.(value)) : renderFallback(props, context)
  },
} as unknown as new <T>(props: ShowProps<T>) => {
  $props: ShowProps<T> & PublicProps
  $slots: { default?(value: () => NonNullable<T>): Children; fallback?(): Children }
}
