// Vue pairs old and new nodes by tag and key alone. These give each node the identity of its place.

import {
  cloneVNode,
  createVNode,
  Fragment,
  type FunctionalComponent,
  getCurrentInstance,
  isVNode,
  queuePostFlushCb,
  type VNode,
} from 'vue'
import { saveFocus } from '@kairo/adapter-core'
import { isObject, joinText } from '../dom/values.ts'
import { portable } from '../portable.ts'

// Vue's patch flags.
const FULL_PROPS = 16
const UNKEYED_CHILDREN = 256

/** The compiler's keys start with this. They name a place in the source, so a list repeats them. */
const PLACE = '\0'

/** The key of an element that has one of its own, and is one arm among several. */
export const keyAt = (key: PropertyKey | null | undefined, place: string): string =>
  String(key ?? '') + place

/** Pairs the children of `node` by position, so that no hole takes over a neighbour's element. */
export function inOrder(node: VNode): VNode {
  node.patchFlag = FULL_PROPS | UNKEYED_CHILDREN
  if (node.type !== Fragment) (node.props ??= {}).onVnodeBeforeUpdate = afterText
  return node
}

/** Vue would pair the children with the letters, if this element held only text before. */
function afterText(node: VNode, before: VNode): void {
  if (typeof before.children === 'string') node.patchFlag = FULL_PROPS
}

function hasOwnKey(node: unknown): boolean {
  const key = (node as VNode | undefined)?.key
  return key != null && (typeof key !== 'string' || key[0] !== PLACE)
}

/** What an expression among the children shows. `arm` is its place, if it is one of several. */
export function show(value: unknown, arm?: string): unknown {
  if (!isObject(value)) return value
  // A named slot arrives as a function.
  if (typeof value === 'function') return show(value({}), arm)
  if (!Array.isArray(value)) {
    // A JSX prop may be shown twice, and Vue takes a copy of a mounted component for one to hydrate.
    const node = isVNode(value) && !value.children ? cloneVNode(value) : value
    return arm ? createVNode(Fragment, { key: arm }, [node]) : node
  }

  const nodes = value.map((node) => show(node))
  const list = createVNode(Fragment, arm ? { key: arm } : null, nodes)
  if (!nodes.some(hasOwnKey)) return inOrder(list)
  const restoreFocus = getCurrentInstance()?.isMounted && saveFocus()
  if (restoreFocus) queuePostFlushCb(restoreFocus)
  return list
}

/** What a component renders. Bare text would merge with its neighbour's on the server. */
export const root = (value: unknown): unknown =>
  typeof value === 'string' || typeof value === 'number' ? [value] : value

/** Several children as one string, if they are all text. */
export const textOr = (parts: unknown[]): unknown => joinText(parts) ?? parts

const Deferred: FunctionalComponent<{ build(): VNode }> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ portable((props: { build(): VNode }) => props.build()),
  { props: ['build'], compatConfig: { MODE: 3 as const } },
)

/** JSX that is evaluated where it is shown, and only if it is. */
export const block = (build: () => VNode, key?: PropertyKey): VNode =>
  createVNode(Deferred, { build, key })

export type CompiledSlot = ((...args: unknown[]) => unknown) & { read?(): unknown }

/** A slot to a Vue component. A portable one takes the value as it was written. */
export function slot(read: () => unknown): CompiledSlot {
  const render: CompiledSlot = (...args) => {
    const value = read()
    if (typeof value === 'function') return value(...(args.length ? args : [{}]))
    return Array.isArray(value) ? value.map((node) => show(node)) : value
  }
  render.read = read
  return render
}
