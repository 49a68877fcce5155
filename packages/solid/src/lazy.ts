import { type Children, isHydrating, isServer, onMount } from '#runtime'
import { createLoader } from '@kairo/adapter-core'
import { createComponent, createMemo, createSignal } from 'solid-js'

/**
 * A component that is imported when it is first shown. Until then, and on the server, `fallback`
 * stands in for it. A failed import goes to the nearest `<ErrorBoundary>`.
 *
 * @example
 * const Chart = lazy(() => import('./Chart'), { fallback: () => <Spinner /> })
 */
export function lazy<Loaded extends (props: any) => Children>(
  importModule: () => Promise<{ default: Loaded }>,
  options?: { fallback?: () => Children },
): Loaded & { preload(): Promise<unknown> } {
  const loader = createLoader(importModule)

  function Lazy(props: object) {
    const loaded = isServer || isHydrating() ? undefined : loader.loaded
    if (loaded) return createComponent(loaded, props)
    const [outcome, setOutcome] = createSignal<{ component?: Loaded; error?: unknown }>()
    onMount(() => {
      loader.load().then(
        (component) => setOutcome({ component }),
        (error) => setOutcome({ error }),
      )
    })
    return createMemo(() => {
      const settled = outcome()
      if (!settled) return options?.fallback?.()
      if (!settled.component) throw settled.error
      return createComponent(settled.component, props)
    })
  }
  return Object.assign(Lazy, { preload: loader.load }) as never
}
