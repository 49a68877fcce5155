import { createLoader } from '@kairo/adapter-core'
import { type Component, getCurrentInstance, h, onMounted, shallowRef } from 'vue'
import { host, isServer } from './host.ts'
import { type Children, compatConfig } from './with-kairo.ts'

/**
 * A component that is imported when it is first shown. Until then, and on the server, `fallback`
 * stands in for it. A failed import goes to the nearest `<ErrorBoundary>`.
 *
 * @example
 * const Chart = lazy(() => import('./Chart'), { fallback: () => <Spinner /> })
 */
export function lazy<Loaded extends Component>(
  importModule: () => Promise<{ default: Loaded }>,
  options?: { fallback?: () => Children },
): Loaded & { preload(): Promise<unknown> } {
  const loader = createLoader(importModule)
  return {
    name: 'Lazy',
    inheritAttrs: false,
    compatConfig,
    preload: loader.load,
    setup() {
      const instance = getCurrentInstance()!
      const loaded = shallowRef(isServer() || host.isHydrating() ? undefined : loader.loaded)
      onMounted(async () => (loaded.value = await loader.load()))
      return () =>
        loaded.value
          ? h(loaded.value, { ...instance.attrs }, instance.vnode.children as {})
          : options?.fallback?.()
    },
  } as never
}
