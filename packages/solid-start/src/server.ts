import { getRequestRoot } from '@kairo/integration/request-root'
import { respond } from '@kairo/integration/respond'
import type { Setup } from '@kairo/integration/setup'
import type { Component } from 'solid-js'
import { renderInRoot } from './app.ts'
import { streamState } from './state-stream.ts'

interface Handler {
  fetch(request: Request): Response | Promise<Response>
}

/** For the plugin: gives each request that `handler` serves a root. */
export function withRequestRoots<H extends Handler>(handler: H, setup: Setup): H {
  const fetch = handler.fetch.bind(handler)
  handler.fetch = (request) => respond(request.headers.get('cookie'), setup, () => fetch(request))
  return handler
}

/** For the plugin: returns the app inside its request's root. */
export function withRoot(App: Component): Component {
  return () => {
    const root = getRequestRoot()
    return streamState(root, () => renderInRoot(App, root))
  }
}
