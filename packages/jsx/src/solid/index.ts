// `@kairo/jsx` in Solid.

import {
  lazy as lazyInSolid,
  type Children as Rendered,
  useInject as useInjectInSolid,
} from '@kairo/solid'
import type { WithChildren } from '@kairo/adapter-core'
import { portable } from '../portable.ts'
import type {
  Children,
  DynamicProps,
  Lazy,
  Setup,
  TemplateHints,
  UseInject,
} from '../types/components.ts'
import * as components from './component.ts'

export {
  afterRender,
  createKairo,
  ErrorBoundary,
  For,
  InjectToken,
  KairoApp,
  Portal,
  Show,
  toBehavior,
  useId,
} from '@kairo/solid'
export type * from '../types/shared.ts'

/** A portable component, as Solid's JSX sees it. */
export type Component<Props = {}> = (props: WithChildren<Props, Children>) => Rendered

export const withKairo = components.withKairo as <Props extends object = {}>(
  setup: Setup<Props>,
  hints?: TemplateHints,
) => Component<Props>

export const Dynamic = components.Dynamic as Component<DynamicProps>

export const Fragment = components.Fragment as Component

export const lazy = ((importModule, options) => {
  const load = async () => ({ default: components.tag((await importModule())?.default as never) })
  return portable(lazyInSolid(load, options as never))
}) as Lazy

/** A Behavior comes as it does in Vue: read-only, with a `value`. */
const asValue = (behavior: { value: unknown }) => ({
  get value() {
    return behavior.value
  },
})

export const useInject: UseInject = (key: any, options?: any): any =>
  (useInjectInSolid as (...args: unknown[]) => unknown)(key, options, asValue)
