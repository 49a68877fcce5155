import {
  camelize,
  Comment,
  type ComponentInternalInstance,
  Fragment,
  getCurrentInstance,
  isVNode,
  shallowReactive,
  Text,
  type VNode,
} from 'vue'
import { hyphenate } from '../dom/attributes.ts'
import type { Props } from '../dom/element-props.ts'
import { isPortable } from '../portable.ts'
import type { TemplateHints } from '../types/components.ts'
import type { CompiledSlot } from './children.ts'
import { handlerOf, propName } from './models.ts'

/** Vue keeps `ref` for itself, so it travels to a portable component under this name. */
export const REF = 'kairo:ref'

/** A portable component's props: Vue's attributes, listeners and slots, as JSX would pass them. */
class PortableProps implements ProxyHandler<Props> {
  declare private readonly instance: ComponentInternalInstance

  constructor(instance: ComponentInternalInstance) {
    this.instance = instance
  }

  private get attrs(): Props {
    const { instance } = this
    // Reading `$attrs` is what subscribes to them.
    if (instance.proxy) void instance.proxy.$attrs
    // A functional component has no proxy, and needs none for its own render. Vue signals with this key.
    else if (getCurrentInstance() !== instance) void shallowReactive(instance.attrs)['']
    return instance.attrs
  }

  get(_: Props, key: string | symbol): unknown {
    if (typeof key === 'symbol') return undefined
    const { attrs, instance } = this
    if (key === 'children' && instance.slots.default) return childrenOf(instance)
    if (key === 'ref') return attrs[REF]
    const handler = key[0] === 'o' && /^on[A-Z]/.test(key) && handlerOf(attrs, key)
    if (handler) return handler
    const value = attrs[key in attrs ? key : key === 'value' ? 'modelValue' : hyphenate(key)]
    if (value === undefined) return key === 'default' ? undefined : slotOf(instance, key)
    return value === '' ? isBooleanProp(instance, camelize(key)) || value : value
  }

  ownKeys(): string[] {
    const keys = new Set(
      Object.keys(this.attrs).map((key) => (key === REF ? 'ref' : propName(key))),
    )
    for (const name of Object.keys(this.instance.slots)) {
      if (name[0] !== '_') keys.add(name === 'default' ? 'children' : camelize(name))
    }
    return [...keys]
  }

  has(_: Props, key: string | symbol): boolean {
    return this.ownKeys().some((name) => name === key || camelize(name) === key)
  }

  getOwnPropertyDescriptor(target: Props, key: string | symbol): PropertyDescriptor | undefined {
    if (!(key in this.attrs) && !this.has(target, key)) return undefined
    return { configurable: true, enumerable: true, get: () => this.get(target, key) }
  }
}

export const createProps = (instance: ComponentInternalInstance): Props =>
  new Proxy({}, new PortableProps(instance))

const hintsOf = ({ type }: ComponentInternalInstance) => type as TemplateHints

/** HTML's boolean attributes, less those such as `selected` that often name a string. */
const HTML_FLAG =
  /^(auto(focus|play)|checked|disabled|(form)?novalidate|hidden|inert|loop|multiple|muted|open|playsinline|readonly|required|reversed)$/i

/** In portable JSX an empty string is one. `ctx` is the component that made a vnode. */
const isFromPortableJSX = ({ vnode }: ComponentInternalInstance) =>
  isPortable((vnode as { ctx?: ComponentInternalInstance }).ctx?.type)

const isBooleanProp = (instance: ComponentInternalInstance, key: string) =>
  hintsOf(instance).booleans?.includes(key) || (HTML_FLAG.test(key) && !isFromPortableJSX(instance))

const slotOf = ({ slots }: ComponentInternalInstance, key: string) =>
  key[0] === '_' ? undefined : (slots[key] ?? slots[hyphenate(key)])

function childrenOf(instance: ComponentInternalInstance): unknown {
  const written = (instance.vnode.children as { default?: CompiledSlot } | null)?.default
  if (written?.read) return written.read()
  const slot = instance.slots.default!
  if (written?.length || hintsOf(instance).callsChildren) return slot

  const nodes = slot()
  const shown = nodes.filter(hasContent)
  if (shown.every(({ type }) => type === Text))
    return shown.map(({ children }) => children as string).join('') || undefined
  // Placeholders stay, so that a `v-if` does not shift its neighbours.
  return nodes.length === 1 ? nodes[0] : nodes
}

function hasContent(node: unknown): node is VNode {
  if (!isVNode(node)) return !!node
  if (node.type === Fragment) return (node.children as unknown[]).some(hasContent)
  return node.type !== Comment
}
