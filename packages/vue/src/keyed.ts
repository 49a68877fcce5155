import { cloneVNode, Fragment, h, isVNode, type VNode, type VNodeArrayChildren } from 'vue'

/** `nodes` as one node with `key`, so that Vue never reuses it for something else. */
export function keyed(key: number, nodes: VNodeArrayChildren = []): VNode {
  const only = nodes[0]
  return nodes.length === 1 && isVNode(only) && only.key === null
    ? cloneVNode(only, { key })
    : h(Fragment, { key }, nodes)
}
