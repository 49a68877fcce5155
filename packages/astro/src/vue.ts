import type { KairoRoot } from '@kairo/adapter-core'
import { KairoApp } from '@kairo/vue'
import { type Component, type ComponentOptions, defineComponent, h, Suspense } from 'vue'

/** `Island` inside `root`. `onSetup` runs first. */
export function inVueRoot(Island: Component, root: KairoRoot, onSetup?: () => void): Component {
  // Astro does this for an island, but now sees only the wrapper.
  const isAsync = (Island as ComponentOptions).setup?.constructor.name === 'AsyncFunction'
  return defineComponent({
    name: 'KairoIsland',
    inheritAttrs: false,
    setup(_, { attrs, slots }) {
      onSetup?.()
      const content = () => h(Island, attrs, slots)
      const guarded = () => h(Suspense, null, { default: content })
      return () => h(KairoApp, { root }, isAsync ? guarded : content)
    },
  })
}
