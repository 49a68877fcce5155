import {
  type ComponentInternalInstance,
  getCurrentInstance,
  onBeforeUpdate,
  onUpdated,
  provide,
} from 'vue'
import { injectStartQueue, START_QUEUE } from './lifecycle.ts'
import { descend } from './vnodes.ts'

type Starts = Map<ComponentInternalInstance, (() => void)[]>

/** Vue mounts the new rows of a reordered list last to first. This starts their effects first to last. */
export function startRowsInOrder(): void {
  const list = getCurrentInstance()!
  const queueStart = injectStartQueue()
  let held: Starts | undefined

  provide(START_QUEUE, (instance, start) => {
    if (held) held.set(instance, [...(held.get(instance) ?? []), start])
    else queueStart(instance, start)
  })
  onBeforeUpdate(() => void (held ??= new Map()))
  onUpdated(() => {
    const starts = held
    held = undefined
    if (!starts?.size) return
    for (const { component } of descend(list.subTree)) {
      for (const start of starts.get(component!) ?? []) queueStart(component!, start)
    }
  })
}
