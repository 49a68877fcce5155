import type { KairoRoot } from '@kairo/adapter-core'
import { KairoApp } from '@kairo/solid/v1'
import { type Component, createComponent, type JSX } from 'solid-js'

export function renderInRoot(App: Component, root: KairoRoot): JSX.Element {
  return createComponent(KairoApp as Component<object>, {
    root,
    get children() {
      return createComponent(App, {})
    },
  })
}
