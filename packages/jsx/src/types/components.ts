import type {
  InjectKey,
  InjectOptions,
  KairoRoot,
  KeyBy,
  UseProp,
  View,
  WithChildren,
} from '@kairo/adapter-core'
import type { Behavior } from 'kairo'

/** Anything that can be rendered. What JSX evaluates to differs by host, and is opaque. */
export type Children = object | string | number | bigint | boolean | null | undefined

/** Runs once per instance, and returns the render function. */
export type Setup<Props> = (
  props: Props,
  useProp: UseProp<Props>,
) => (props: WithChildren<Props, Children>) => Children

/** What a Vue template cannot tell by itself. The compiler fills in what the file's source shows. */
export interface TemplateHints {
  /** The props that are `true` when they are written with no value. */
  booleans?: string[]
  /** Whether `children` is called, which makes the default slot a scoped one. */
  callsChildren?: boolean
}

export interface ForProps<T> {
  each: readonly T[] | null | undefined | false
  /** Keeps a row for as long as an item has this field's value, or this function's result. */
  by?: KeyBy<T> | undefined
  fallback?: Children
  children: (item: T, index: () => number) => Children
}

export interface ShowProps<T> {
  when: T
  fallback?: Children
  children?: Children | ((value: () => NonNullable<T>) => Children)
}

export interface PortalProps {
  /** Where the children go. The default is `document.body`. */
  mount?: Element | null | undefined
}

export interface DynamicProps {
  /** A tag name or a component. With none, nothing is rendered. */
  component: string | object | null | undefined | false
  [prop: string]: unknown
}

export interface ErrorBoundaryProps {
  fallback?: Children | ((error: unknown, reset: () => void) => Children)
}

export interface KairoAppProps {
  globalSetup?: (() => unknown) | undefined
  root?: KairoRoot | undefined
}

export type Lazy = <Loaded extends object>(
  importModule: () => Promise<{ default: Loaded }>,
  options?: { fallback?: () => Children },
) => Loaded & { preload(): Promise<unknown> }

type Injected<T> = T extends Behavior<infer Value> ? { readonly value: Value } : View<T>

export interface UseInject {
  <T>(key: InjectKey<T>, options: InjectOptions & { defaultValue: NoInfer<T> }): Injected<T>
  <T>(key: InjectKey<T>, options?: { optional?: false; skipSelf?: boolean }): Injected<T>
  <T>(key: InjectKey<T>, options: Omit<InjectOptions, 'defaultValue'>): Injected<T> | undefined
}
