// The shop's server, for both `vite` and `vite preview`: the catalogue and the rendered pages.

import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Connect, Plugin } from 'vite'
import { findProducts } from './products.ts'

type Framework = 'vue' | 'solid'

interface Site {
  template(framework: Framework): Promise<string>
  entry(framework: Framework): Promise<Record<string, any>>
}

export function backend(entries: Record<Framework, string>): Plugin {
  return {
    name: 'shop:backend',
    configureServer(vite) {
      const read = (page: string) => readFile(join(vite.config.root, page), 'utf8')
      vite.middlewares.use(
        routes({
          template: async (name) =>
            vite.transformIndexHtml(`/${name}/`, await read(`${name}/index.html`)),
          entry: (name) => vite.ssrLoadModule(entries[name]),
        }),
      )
    },
    configurePreviewServer(vite) {
      const dist = join(vite.config.root, 'dist')
      vite.middlewares.use(
        routes({
          template: (name) => readFile(`${dist}/client/${name}/index.html`, 'utf8'),
          entry: (name) => import(pathToFileURL(`${dist}/server/${name}.js`).href),
        }),
      )
    },
  }
}

function routes(site: Site): Connect.NextHandleFunction {
  return (request, response, next) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
    const search = searchParams.get('q') ?? ''
    const send = (type: string, body: string) =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body)

    if (pathname === '/api/products')
      return send('application/json', JSON.stringify(findProducts(search)))
    const framework = /^\/(vue|solid)\/ssr$/.exec(pathname)?.[1] as Framework | undefined
    if (!framework) return next()
    renderPage(site, framework, search).then((page) => send('text/html', page), next)
  }
}

async function renderPage(site: Site, framework: Framework, search: string): Promise<string> {
  const [template, { render }] = await Promise.all([
    site.template(framework),
    site.entry(framework),
  ])
  const { head, html, state } = await render({ search, served: findProducts(search) })
  const script = `<script type="application/json" id="state">${state}</script>`
  // A function, since `replace` would read `$&` in the user's search as a pattern.
  return template.replace(/<!--(head|app)-->/g, (_, slot) =>
    slot === 'app' ? html : head + script,
  )
}
