import { type Component, h, type SetupContext } from 'vue'
import { type Children, compatConfig, type KairoComponent } from './with-kairo.ts'

export interface DynamicProps {
  /** A tag name or a component. With none, nothing is rendered. */
  component: string | Component | null | undefined | false
  children?: Children
  [prop: string]: unknown
}

/** Renders `component` with the other props. A new `component` starts afresh. */
export const Dynamic = {
  name: 'Dynamic',
  props: ['component'],
  inheritAttrs: false,
  compatConfig,
  setup:
    (props: DynamicProps, { attrs, slots }: SetupContext) =>
    () =>
      props.component ? h(props.component as string, { ...attrs }, { ...slots }) : null,
} as unknown as KairoComponent<DynamicProps>
