import {
  type KairoAppProps,
  type KairoRoot,
  leave,
  settle,
  setUpApp,
  startNow,
  TreeScope,
} from '@kairo/adapter-core'
import { type App, getCurrentInstance, type ObjectPlugin, type SetupContext } from 'vue'
import { host, SCOPE } from './host.ts'
import { attach } from './lifecycle.ts'
import { whenResolved } from './vnodes.ts'
import { compatConfig, type KairoComponent, renderNothing } from './with-kairo.ts'

/**
 * The plugin that gives a Vue app its root: a shared one, or its own, made by `globalSetup`.
 *
 * @example
 * createApp(App).use(kairoApp(() => provide(Theme))).mount('#app')
 */
export function kairoApp(source?: KairoRoot | ((app: App) => unknown)): ObjectPlugin<[]> {
  return {
    install(app) {
      const scope = new TreeScope(undefined, true)
      const { mount, unmount } = app
      scope.onError = (error) => report(app, error)
      // Effects start before `mount` has returned, and until then the app has no container.
      scope.whenHydrated = () => Promise.resolve().then(() => whenResolved(app._container?._vnode))
      app.provide(SCOPE, scope)
      if (typeof source !== 'function') setUpApp(scope, source, undefined)
      else
        app.runWithContext(() =>
          host.isolate(scope, () => setUpApp(scope, undefined, () => source(app))),
        )

      // Vue has no hook for after either step.
      app.mount = (...args) => {
        const instance = mount(...args)
        startNow(scope)
        return instance
      }
      app.unmount = () => {
        unmount()
        leave(scope)
        settle()
      }
    },
  }
}

function report({ config }: App, error: unknown): void {
  if (config.errorHandler) config.errorHandler(error, null, 'kairo effect')
  else console.error(error)
}

/** Gives a tree its root. Nested, it inherits from the outer one and may override providers. */
export const KairoApp = {
  name: 'KairoApp',
  props: ['globalSetup', 'root'],
  inheritAttrs: false,
  compatConfig,
  render: renderNothing,
  setup(props: KairoAppProps, { slots }: SetupContext) {
    const scope = new TreeScope(host.scope(), true)
    const instance = getCurrentInstance()!
    scope.whenHydrated = () => whenResolved(instance.subTree)
    setUpApp(scope, props.root, props.globalSetup)
    attach(scope)
    return () => slots.default?.()
  },
} as unknown as KairoComponent<KairoAppProps>
