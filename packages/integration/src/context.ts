// Which request the running code serves. It imports nothing of kairo's, since Nuxt opens a request
// in one bundle and renders it in another.

import { AsyncLocalStorage } from 'node:async_hooks'
import type { KairoRoot } from '@kairo/adapter-core'

export class RequestContext {
  root: KairoRoot | undefined
  /** Makes the root when it is first needed, and another for work that outlives the response. */
  createRoot: (() => KairoRoot) | undefined
  ended = false

  /** Runs `fn`, and all that it starts, as part of this request. */
  run<T>(fn: () => T): T {
    return storage.run(this, fn)
  }

  end(): void {
    if (this.ended) return
    const { root } = this
    // A timer or a socket that outlives the request still refers to this object.
    this.root = undefined
    this.ended = true
    root?.dispose()
  }
}

const KEY = Symbol.for('kairo.requests')
const everyBundle = globalThis as { [KEY]?: AsyncLocalStorage<RequestContext> }
const storage = (everyBundle[KEY] ??= new AsyncLocalStorage())

export const currentRequest = (): RequestContext | undefined => storage.getStore()
