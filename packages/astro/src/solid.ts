import type { KairoRoot } from '@kairo/adapter-core'
import { KairoApp } from '@kairo/solid/v1'
import { type Component, createComponent } from 'solid-js'

export function inSolidRoot(Island: Component, root: KairoRoot): Component {
  return (props) =>
    createComponent(KairoApp as Component<object>, {
      root,
      get children() {
        return createComponent(Island, props)
      },
    })
}
