import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

/** Fills index.html with what the server renders. A build takes that from `ssr/`, built first. */
export const prerender = {
  name: 'prerender',
  async transformIndexHtml(page, { server }) {
    const { render } = await (server?.ssrLoadModule('/src/server') ??
      import(pathToFileURL(resolve('ssr/server.js')).href))
    const parts = await render()
    return page.replace(/<!--(head|app)-->/g, (_, part) => parts[part] ?? '')
  },
}
