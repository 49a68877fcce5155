import { type App, type ComponentPublicInstance, queuePostFlushCb } from 'vue'

/** Returns a function that calls `rewind`, and undoes it once Vue has hydrated what it is at now. */
export function untilHydrated(rewind: () => () => void): () => void {
  let isRewound = false
  return () => {
    if (isRewound) return
    const restore = rewind()
    isRewound = true
    const end = () => {
      isRewound = false
      restore()
    }
    // Ahead of the mounted hooks. Async components have theirs later, and so has a failed mount.
    queueMicrotask(end)
    queuePostFlushCb(Object.assign(end, { id: -1 }))
  }
}

/** Calls `callback` between the setup and the first render of each component that hydrates. */
export function beforeEachHydration(app: App, callback: () => void): void {
  app.mixin({
    beforeMount(this: ComponentPublicInstance) {
      if (this.$.vnode.el) callback()
    },
  })
}
