import { afterRender } from '@kairo/vue'
import {
  type Component,
  createVNode,
  getCurrentInstance,
  inject,
  type InjectionKey,
  type ObjectDirective,
  provide,
  ssrContextKey,
  type VNode,
  withDirectives,
} from 'vue'
import { type Props, servedField, sortProps } from '../dom/element-props.ts'
import { type FieldProps, selects, updateField } from '../dom/fields.ts'
import { inVue } from '../dom/spellings.ts'
import { inOrder, show } from './children.ts'

type Ref = ((element: unknown) => void) | null | undefined | false

/** A vnode hook that calls `callback`. Vue's own `ref` fires too early, too often, and with null. */
export const ref =
  (callback: Ref) =>
  ({ el }: VNode): void =>
    void (callback && callback(el))

const field: ObjectDirective<Element, FieldProps> = {
  // Only an element that is being hydrated is in the document by now.
  beforeMount: (element, { value }) => updateField(element, value, element.isConnected),
  updated: (element, { value }) => updateField(element, value),
  getSSRProps: ({ value }) => servedField(value),
}

/** An element with a spread or a variable tag, or a field. */
export function element(
  tag: string,
  props: Props,
  children?: unknown[],
  key?: PropertyKey,
  refEveryRender?: boolean,
): VNode {
  const sorted = sortProps(tag, props, inVue, afterRender)
  const { attributes } = sorted
  attributes.key = key
  if (props.ref) attributes.onVnodeMounted = ref(props.ref)
  if (refEveryRender) attributes.onVnodeUpdated = attributes.onVnodeMounted
  children ??= 'children' in props ? [show(props.children)] : undefined
  const node = inOrder(createVNode(tag, attributes, children))

  if (tag === 'option') return option(node)
  if (!sorted.field) return node
  if (tag !== 'select' || !isServer()) return withDirectives(node, [[field, sorted.field]])
  return createVNode(ServedSelect, { node, value: servedField(sorted.field).value })
}

// HTML gives a <select> no value, so on the server its options have to look that up.

const SELECTED: InjectionKey<unknown> = /* @__PURE__ */ Symbol.for('kairo.selected')

const isServer = () => !!getCurrentInstance()?.appContext.provides[ssrContextKey]

const ServedSelect: Component = {
  props: ['node', 'value'],
  setup(props: Props) {
    provide(SELECTED, props.value)
    return () => props.node
  },
}

const ServedOption: Component = {
  props: ['node'],
  setup({ node }: Props) {
    const selected = inject(SELECTED, undefined)
    if (selected !== undefined && selects(selected, `${node.props?.value ?? textOf(node).trim()}`))
      node.props = { ...node.props, selected: true }
    return () => node
  },
}

function textOf(node: unknown): string {
  if (Array.isArray(node)) return node.map(textOf).join('')
  if (node == null || typeof node === 'boolean') return ''
  return typeof node === 'object' ? textOf((node as VNode).children) : `${node as string}`
}

export const option = (node: VNode): VNode =>
  isServer() ? createVNode(ServedOption, { node }) : node
