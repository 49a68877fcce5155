import { Dynamic as SolidDynamic } from '#flow'
import type { Children } from '#runtime'

export interface DynamicProps {
  /** A tag name or a component. With none, nothing is rendered. */
  component: string | ((props: any) => Children) | null | undefined | false
  children?: Children
  [prop: string]: unknown
}

/** Renders `component` with the other props. A new `component` starts afresh. */
export const Dynamic = SolidDynamic as (props: DynamicProps) => Children
