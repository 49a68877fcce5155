import { createAppScope, type KairoAppProps, type KairoRoot } from '@kairo/adapter-core'
import { type App, getCurrentInstance, type ObjectPlugin, type SetupContext } from 'vue'
import { adapter, host, SCOPE } from './host.ts'
import { beforeHydrating, Hydration } from './hydration.ts'
import { attach } from './lifecycle.ts'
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
      const hydration = new Hydration()
      const scope = createAppScope(adapter, {
        root: typeof source === 'function' ? undefined : source,
        hydration: () => hydration.pending,
        runWithContext: (fn) => app.runWithContext(fn),
        onError: (error) => report(app, error),
      })
      app.provide(SCOPE, scope)
      if (typeof source === 'function') app.runWithContext(() => scope.isolate(() => source(app)))

      // Vue has no hook for after either step.
      const { mount, unmount } = app
      app.mount = (...args) => {
        beforeHydrating(app, args[0], () => hydration.start(scope, () => app._container?._vnode))
        const instance = mount(...args)
        scope.mount(true)
        return instance
      }
      app.unmount = () => {
        unmount()
        scope.unmount(true)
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
  setup({ root, globalSetup }: KairoAppProps, { slots }: SetupContext) {
    const instance = getCurrentInstance()!
    const { app } = instance.appContext
    const hydration = new Hydration()
    const scope = createAppScope(adapter, {
      root,
      globalSetup,
      hydration: () => hydration.pending,
      // A tree drawn with `render()` has no app.
      runWithContext: (fn) => (app ? app.runWithContext(fn) : fn()),
    })
    if (host.isHydrating()) hydration.start(scope, () => instance.subTree)
    if (globalSetup) scope.setUp(globalSetup)
    attach(scope)
    return () => slots.default?.()
  },
} as unknown as KairoComponent<KairoAppProps>
