import { getRequestRoot } from '@kairo/integration/request-root'
import type { Component } from 'solid-js'
import { renderInRoot, type ServerRenderer } from './server-renderer.ts'
import { inSolidRoot } from './solid.ts'

/** For the integration: Solid's renderer, with each component inside the request's root. */
export function wrap(renderer: ServerRenderer): ServerRenderer {
  return {
    ...renderInRoot(renderer, inSolidRoot),
    // It knows a component by its source, and then by a trial render, which may need the root.
    check(component, ...rest) {
      if (typeof component !== 'function') return false
      const island = inSolidRoot(component as Component, getRequestRoot())
      Object.defineProperty(island, 'name', { value: component.name })
      island.toString = () => component.toString()
      return renderer.check.call(this, island, ...rest)
    },
  }
}
