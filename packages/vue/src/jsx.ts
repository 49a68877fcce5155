// Vue's JSX types ignore children, which would leave `item` untyped in `<For>{(item) => …}</For>`.

import type {} from 'vue/jsx-runtime'

declare module 'vue/jsx-runtime' {
  namespace JSX {
    interface ElementChildrenAttribute {
      children: unknown
    }
  }
}

declare module 'vue' {
  interface ReservedProps {
    children?: unknown
  }
}
