// The generated modules that join Astro's renderers and the app's setup file to this package.

import { importSetup } from '@kairo/integration/build'
import type { Plugin } from 'vite'

// With no NUL in front, since Astro puts a renderer's id in the HTML.
const PREFIX = 'virtual:kairo/'
const VIRTUAL = new RegExp(`^${PREFIX}`)
export const MIDDLEWARE = `${PREFIX}middleware`
const PAGE = `${PREFIX}page`
const RENDERER = /^@astrojs\/(vue|solid)(?:-js)?\/(client|server)\.js$/

function codeOf(id: string, setupFile: string | undefined): string {
  if (id === MIDDLEWARE)
    return `${importSetup(setupFile)}
import { createMiddleware } from '@kairo/astro/server'
export const onRequest = createMiddleware(setup)`

  if (id === PAGE)
    return `${importSetup(setupFile)}
import { createPage } from '@kairo/astro/client'
export default createPage(setup)`

  const original = id.slice(PREFIX.length)
  const [, framework, side] = RENDERER.exec(original)!
  return `import renderer from '${original}'
import { wrap } from '@kairo/astro/${framework}-${side}'
${side === 'client' ? `import page from '${PAGE}'` : 'const page = undefined'}
export default wrap(renderer, page)`
}

export function modules(setupFile: string | undefined): Plugin {
  return {
    name: 'kairo:astro',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      filter: { id: [VIRTUAL, RENDERER] },
      handler(id, importer) {
        if (VIRTUAL.test(id)) return id
        if (importer !== PREFIX + id) return PREFIX + id
      },
    },
    load: {
      filter: { id: VIRTUAL },
      handler: (id) => codeOf(id, setupFile),
    },
    // A <script> that imports something may use a store. A page with neither one nor an island ships nothing.
    transform: {
      filter: {
        id: { include: /\?astro&type=script/, exclude: /\/node_modules\// },
        code: /\bimport\b/,
      },
      handler: (code) => ({ code: `import '${PAGE}';${code}`, map: null }),
    },
  }
}
