// `@kairo/jsx` in Vue.

import { lazy as lazyInVue } from '@kairo/vue'
import type { PublicProps, VNodeChild } from 'vue'
import { portable } from '../portable.ts'
import type { Children, DynamicProps, Lazy, Setup, TemplateHints } from '../types/components.ts'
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
  useInject,
} from '@kairo/vue'
export type * from '../types/shared.ts'

type Slot<Prop> =
  NonNullable<Prop> extends (...args: infer Args) => unknown
    ? (...args: Args) => VNodeChild
    : () => VNodeChild

/** The props that a template can fill with a slot: content, and functions other than handlers. */
type SlotNames<Props> = {
  [Name in keyof Props]-?: Name extends `on${Capitalize<string>}` | 'ref' | 'class' | 'style'
    ? never
    : Children extends Props[Name]
      ? Name
      : NonNullable<Props[Name]> extends (...args: any[]) => infer Result
        ? Children extends Result
          ? Name
          : never
        : never
}[keyof Props]

/** `v-model:open` for a component with `onOpenChange`, and a bare one for `value`. */
type Models<Props> = {
  [
    Name in keyof Props as Name extends `on${infer Model}Change`
      ? `onUpdate:${Uncapitalize<Model> | (Model extends 'Value' ? 'modelValue' : never)}`
      : Name extends 'value'
        ? 'modelValue'
        : never
  ]?: Props[Name]
}

/** The props that a template may give in another way: as a slot, or with `v-model`. */
type Optional<Props> =
  | SlotNames<Props>
  | Extract<keyof Props, 'value' | `on${Capitalize<string>}Change`>

/** A portable component, as a Vue template sees it. */
export type Component<Props = {}> = new () => {
  $props: Omit<Props, Optional<Props> | 'ref'> &
    Partial<Pick<Props, Optional<Props>>> &
    Models<Props> &
    PublicProps
  $slots: ('children' extends keyof Props ? {} : { default?(): VNodeChild }) & {
    [Name in SlotNames<Props> as Name extends 'children' ? 'default' : Name]?: Slot<Props[Name]>
  }
}

export const withKairo = components.withKairo as <Props extends object = {}>(
  setup: Setup<Props>,
  hints?: TemplateHints,
) => Component<Props>

export const Dynamic = components.Dynamic as Component<DynamicProps>

export const Fragment = components.Fragment as Component

export const lazy = ((importModule, options) => {
  const load = async () => {
    const module = await importModule()
    const Loaded = module?.default
    return { default: Loaded && components.component((props) => components.dynamic(Loaded, props)) }
  }
  return portable(lazyInVue(load as never, options as never))
}) as Lazy
