import { withKairo as withVueKairo } from '@kairo/vue'
import {
  type ComponentInternalInstance,
  createVNode,
  getCurrentInstance,
  type VNode,
  type VNodeChild,
} from 'vue'
import type { Props } from '../dom/element-props.ts'
import { passedProp } from '../dom/values.ts'
import { isPortable, portable } from '../portable.ts'
import type { TemplateHints } from '../types/components.ts'
import { root, show, slot } from './children.ts'
import { element } from './element.ts'
import { createProps, REF } from './props.ts'
import { merge, omit } from './spreads.ts'

const OPTIONS = { createProps, inheritAttrs: false, compatConfig: { MODE: 3 } } as const

/** The compiler says whether the setup only names its props, and so needs no scope. */
export function withKairo(
  setup: (props: any, useProp?: any) => any,
  hints?: TemplateHints & { isStateless?: boolean },
): object {
  const made = withVueKairo(setup, { ...OPTIONS, ...hints } as never)
  function setUpStateless() {
    const props = createProps(getCurrentInstance()!)
    return setup(props).bind(undefined, props)
  }
  return portable(hints?.isStateless ? { ...made, setup: setUpStateless } : made)
}

const propsOf = /* @__PURE__ */ new WeakMap<ComponentInternalInstance, Props>()

/** A plain function as a component. It can still be called as a function. */
export function component(body: (props: any) => VNodeChild, hints?: TemplateHints): object {
  function Component(props: Props, context?: unknown): VNodeChild {
    // Hot reload replaces a component's properties, and so `body`.
    const { body } = Component as unknown as { body(props: Props): VNodeChild }
    if (!Object.hasOwn(Object(context), 'slots')) return body(props)
    const instance = getCurrentInstance()!
    if (!propsOf.has(instance)) propsOf.set(instance, createProps(instance))
    return body(propsOf.get(instance)!)
  }
  return portable(Object.assign(Component, OPTIONS, hints, { body }))
}

/** Renders a tag that may be a name, a component or nothing, or that has a spread or a ref. */
export function dynamic(tag: unknown, props: Props, key?: PropertyKey): VNode | null {
  if (!tag) return null
  if (typeof tag === 'string') return element(tag, props, undefined, key)
  const attributes: Props = { key }
  for (const name of Object.keys(props)) {
    if (name === 'ref') attributes[isPortable(tag) ? REF : name] = props.ref
    else if (name !== 'children' && name !== 'key') attributes[name] = passedProp(name, props[name])
  }
  const slots = 'children' in props ? { default: slot(() => props.children) } : null
  return createVNode(tag, attributes, slots)
}

/** Props whose children are evaluated only when they are read. */
export const withChildren = (props: Props, read: () => unknown): Props =>
  merge(props, {
    get children() {
      return read()
    },
  })

export const Dynamic = /* @__PURE__ */ component((props) =>
  dynamic(props.component, omit(props, ['component'])),
)

export const Fragment = /* @__PURE__ */ component(
  (props) => root(show(props.children)) as VNodeChild,
)
