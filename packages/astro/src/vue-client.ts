import { type ComponentPublicInstance, getCurrentInstance, queuePostFlushCb } from 'vue'
import type { ClientRenderer, Page } from './client.ts'
import { inVueRoot } from './vue.ts'

/** For the integration: Vue's renderer, with each island inside the page's root. */
export function wrap(renderer: ClientRenderer, { root, server, prepare }: Page): ClientRenderer {
  return (element) => (component, props, slots, metadata) => {
    let isRewound = false

    /** Rewinds the stores until Vue has hydrated what it is at now. */
    function rewind(): void {
      if (isRewound) return
      const states = prepare(element)
      const end = () => {
        isRewound = false
        restore()
      }
      // Ahead of the mounted hooks. Async components have theirs later, and so has a failed mount.
      queueMicrotask(end)
      queuePostFlushCb(Object.assign(end, { id: -1 }))
      const restore = server.rewind(states)
      isRewound = true
    }

    function onSetup(): void {
      if (metadata.client === 'only') return
      rewind()
      // A component that is async, or has an async setup, hydrates later.
      const rewindIfHydrating = function (this: ComponentPublicInstance) {
        if (this.$.vnode.el) rewind()
      }
      getCurrentInstance()!.appContext.app.mixin({ beforeMount: rewindIfHydrating })
    }

    prepare(element)
    return renderer(element)(inVueRoot(component, root, onSetup), props, slots, metadata)
  }
}
