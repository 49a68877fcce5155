import { renderInRoot, type ServerRenderer } from './server-renderer.ts'
import { inVueRoot } from './vue.ts'

/** For the integration: Vue's renderer, with each component inside the request's root. */
export const wrap = (renderer: ServerRenderer): ServerRenderer => renderInRoot(renderer, inVueRoot)
