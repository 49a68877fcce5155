import type { KairoRoot } from '@kairo/adapter-core'
import { getRequestRoot } from '@kairo/integration/request-root'
import { PageState } from './page-state.ts'

interface RenderContext {
  result?: { partial?: boolean }
}

type Arguments = [props: object, slots: object, metadata?: { hydrate?: string }]

/** What is used here of an Astro renderer's server entry. */
export interface ServerRenderer {
  check(this: RenderContext, component: unknown, ...rest: Arguments): unknown
  renderToStaticMarkup(
    this: RenderContext,
    component: unknown,
    ...rest: Arguments
  ): Promise<{ html: string; attrs?: object }>
}

/** Has `renderer` render each component inside the request's root, and note the state on each island. */
export function renderInRoot(
  renderer: ServerRenderer,
  inRoot: (component: any, root: KairoRoot) => unknown,
): ServerRenderer {
  return {
    ...renderer,
    async renderToStaticMarkup(component, props, slots, metadata) {
      const island = inRoot(component, getRequestRoot())
      const rendered = await renderer.renderToStaticMarkup.call(
        this,
        island,
        props,
        slots,
        metadata,
      )
      if (!metadata?.hydrate) return rendered
      const state = PageState.current().islandAttributes(!!this.result?.partial)
      return { ...rendered, attrs: { ...rendered.attrs, ...state } }
    },
  }
}
