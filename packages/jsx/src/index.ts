// The types of a portable file's imports. The values come from `./vue` or `./solid`.

import type { createKairo as createRoot, WithChildren } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import { missingPlugin } from './missing-plugin.ts'
import type * as types from './types/components.ts'
import type { JSX } from './types/jsx.ts'

export { Token as InjectToken } from 'kairo'
export type * from './types/shared.ts'

export type Component<Props = {}> = (props: WithChildren<Props, types.Children>) => JSX.Element

/**
 * Makes a component. `setup` runs once per instance, in a new kairo scope, and returns the render
 * function.
 *
 * @example
 * const Counter = withKairo(() => {
 *   const [count, setCount] = mutable(0)
 *   return () => <button onClick={() => setCount(count.value + 1)}>{count.value}</button>
 * })
 */
export const withKairo: <Props extends object = {}>(
  setup: types.Setup<Props>,
  hints?: types.TemplateHints,
) => Component<Props> = missingPlugin

/** Renders a list, keyed by the identity of its items or by `by`. Duplicates are allowed. */
export const For: <T>(props: types.ForProps<T>) => JSX.Element = missingPlugin

/** Renders its children while `when` is truthy, and `fallback` otherwise. */
export const Show: <T>(props: types.ShowProps<T>) => JSX.Element = missingPlugin

/** Renders its children in another element. The server renders nothing for it. */
export const Portal: Component<types.PortalProps> = missingPlugin

/** Renders `component` with the other props. A new `component` starts afresh. */
export const Dynamic: Component<types.DynamicProps> = missingPlugin

/** `<>…</>` that can take a `key`, for a row of several elements. */
export const Fragment: Component = missingPlugin

/** Replaces its children with `fallback` when a setup, a render or an effect among them throws. */
export const ErrorBoundary: Component<types.ErrorBoundaryProps> = missingPlugin

/** Gives a tree its root. Nested, it inherits from the outer one and may override providers. */
export const KairoApp: Component<types.KairoAppProps> = missingPlugin

/** A root that several apps can share. */
export const createKairo: typeof createRoot = missingPlugin

/**
 * A component that is imported when it is first shown. Until then, and on the server, `fallback`
 * stands in for it.
 *
 * @example
 * const Chart = lazy(() => import('./Chart'), { fallback: () => <Spinner /> })
 */
export const lazy: types.Lazy = missingPlugin

/** An id that is unique in the app, and the same on the server and the client. Call it in setup. */
export const useId: () => string = missingPlugin

/**
 * Calls `callback` once the page shows every write made so far, and resolves then.
 *
 * @example
 * setEditing(true)
 * afterRender(() => input.focus())
 */
export const afterRender: (callback?: () => void) => Promise<void> = missingPlugin

/** A getter of the host's own state as a Behavior. It follows it until the current scope ends. */
export const toBehavior: <T>(source: () => T) => Behavior<T> = missingPlugin

/** kairo's `inject`, for plain functions too. An object with Behavior properties becomes a live view. */
export const useInject: types.UseInject = missingPlugin
