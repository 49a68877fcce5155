// The server, run in a worker: no DOM, and the host's server build.

import { format } from 'node:util'
import { parentPort } from 'node:worker_threads'
import { bootScript, toStream, toString } from '#driver'
import { serializeStores } from '@kairo/store'
import { counts, createScene, lookups, setLongLived, useProfile } from './scenes.jsx'

const logged = []
console.warn = console.error = (...args) => logged.push(format(...args))

async function render({ stream, delay = 0, ...request }) {
  const { root, view } = createScene({
    ...request,
    gate: () => new Promise((resolve) => setTimeout(resolve, delay)),
  })
  const html = await (stream ? toStream(view) : toString(view, request.waits))
  return { html, state: serializeStores(root), root }
}

parentPort.on('message', async (requests) => {
  const pages = await Promise.all(requests.map(render))
  await new Promise((resolve) => setTimeout(resolve, 10))
  // Whatever a render left subscribed shows itself now.
  counts.derived = counts.subscribers = 0
  setLongLived(1)
  setLongLived(0)
  for (const { root } of pages) useProfile(root).$patch({ name: '' })
  for (const { root } of pages) root.dispose()
  parentPort.postMessage({
    pages: pages.map(({ html, state }) => ({ html, state, boot: bootScript() })),
    counts,
    lookups: lookups.splice(0),
    logged: logged.splice(0),
  })
})
