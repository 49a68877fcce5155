import { h, onMounted, type SetupContext, shallowRef, Teleport } from 'vue'
import { host, isServer } from './host.ts'
import { compatConfig, type KairoComponent } from './with-kairo.ts'

export interface PortalProps {
  /** Where the children go. The default is `document.body`. */
  mount?: Element | null | undefined
}

/** Renders its children in another element. The server renders nothing for it. */
export const Portal = {
  name: 'Portal',
  props: ['mount'],
  inheritAttrs: false,
  compatConfig,
  setup(props: PortalProps, { slots }: SetupContext) {
    const ready = shallowRef(!isServer() && !host.isHydrating())
    onMounted(() => (ready.value = true))
    return () =>
      ready.value && h(Teleport, { to: props.mount ?? document.body }, slots.default?.() ?? [])
  },
} as unknown as KairoComponent<PortalProps>
