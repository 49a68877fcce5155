import type { AppScope } from '@kairo/adapter-core'
import type { App } from 'vue'
import { whenResolved } from './vnodes.ts'

/** Follows the hydration of one app, which lasts until its `<Suspense>` boundaries have resolved. */
export class Hydration {
  pending: Promise<void> | undefined

  start(scope: AppScope, tree: () => unknown): void {
    // The tree is not there until the mount has returned.
    this.pending = Promise.resolve()
      .then(() => whenResolved(tree()))
      .then(() => void (this.pending = undefined))
    scope.startHydration()
  }
}

/**
 * Calls `callback` if the mount that is about to begin hydrates. Vue does not say which kind an app
 * is. But an ordinary mount has emptied its container by the time it reads this field of the app.
 */
export function beforeHydrating(app: App, target: unknown, callback: () => void): void {
  const container = typeof target === 'string' ? document.querySelector(target) : (target as Node)
  const field = 'vapor' in app && app.vapor ? '_props' : '_ceVNode'
  const value = Reflect.get(app, field)
  Object.defineProperty(app, field, {
    configurable: true,
    get() {
      Object.defineProperty(app, field, { value, writable: true })
      if (container?.firstChild) callback()
      return value
    },
  })
}
