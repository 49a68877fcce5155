import type { ElementProps, HTMLElements } from './attributes.ts'
import type { Children } from './components.ts'
import type { SVGElements } from './svg.ts'

type Keyed = { key?: string | number | null | undefined }
type WithKeys<Elements> = { [Tag in keyof Elements]: Elements[Tag] & Keyed }

type MathElements = {
  [Tag in Exclude<keyof MathMLElementTagNameMap, keyof HTMLElements>]: ElementProps<MathMLElement> &
    Record<string, unknown>
}

export declare namespace JSX {
  /** Untyped, so that portable JSX fits wherever a host's own does. */
  type Element = any
  /** The constructor is how Vue types its components. */
  type ElementType = string | ((props: any) => Children) | (abstract new (...args: any[]) => object)

  interface ElementAttributesProperty {
    $props: unknown
  }
  interface ElementChildrenAttribute {
    children: unknown
  }
  interface IntrinsicAttributes extends Keyed {}
  interface IntrinsicClassAttributes<_Instance> {
    children?: Children
  }
  interface IntrinsicElements extends WithKeys<HTMLElements & SVGElements & MathElements> {
    [custom: `${string}-${string}`]: ElementProps<HTMLElement> | Record<string, unknown>
  }
}

/** The props of an element, such as `ComponentProps<'button'>`, or of a component. */
export type ComponentProps<Tag> = Tag extends keyof JSX.IntrinsicElements
  ? Omit<JSX.IntrinsicElements[Tag], 'key'>
  : Tag extends (props: infer Props) => unknown
    ? Props
    : Tag extends new (...args: any[]) => { $props: infer Props }
      ? Props
      : never
