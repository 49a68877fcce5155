import {
  type ComponentInternalInstance,
  getCurrentInstance,
  isVNode,
  onBeforeUpdate,
  onUpdated,
  provide,
} from 'vue'
import { injectStartQueue, START_QUEUE } from './lifecycle.ts'

type Starts = Map<ComponentInternalInstance, (() => void)[]>

/** Vue mounts the new rows of a reordered list last to first. This starts their effects first to last. */
export function startRowsInOrder(): void {
  const list = getCurrentInstance()!
  const queueStart = injectStartQueue()
  let held: Starts | undefined

  function release(node: unknown, starts: Starts): void {
    if (!isVNode(node)) return
    const { component } = node
    if (component) for (const start of starts.get(component) ?? []) queueStart(component, start)
    const inner = component?.subTree ?? node.suspense?.activeBranch ?? node.children
    for (const child of [inner].flat()) release(child, starts)
  }

  provide(START_QUEUE, (instance, start) => {
    if (held) held.set(instance, [...(held.get(instance) ?? []), start])
    else queueStart(instance, start)
  })
  onBeforeUpdate(() => void (held ??= new Map()))
  onUpdated(() => {
    const starts = held
    held = undefined
    if (starts?.size) release(list.subTree, starts)
  })
}
