import { currentRequest } from '@kairo/integration/context'
import { isHTML, respond } from '@kairo/integration/respond'
import type { Setup } from '@kairo/integration/setup'
import { insertState } from './insert-state.ts'
import { PageState } from './page-state.ts'

/** What is used here of Astro's context. */
interface Context {
  request: Request
  isPrerendered: boolean
  locals: object
}

/** For the integration: the middleware that gives each request a root, and each page its state. */
export function createMiddleware(setup: Setup) {
  const requests = new WeakMap<object, unknown>()
  return (context: Context, next: () => Promise<Response>): Promise<Response> => {
    // A rewrite runs the middleware again, with the same locals.
    if (currentRequest() && requests.get(context.locals) === currentRequest()) return next()
    const cookies = context.isPrerendered ? null : context.request.headers.get('cookie')
    return respond(cookies, setup, async () => {
      requests.set(context.locals, currentRequest())
      PageState.current().isPrerendered = context.isPrerendered
      return withState(await next())
    })
  }
}

function withState(response: Response): Response {
  if (!response.body || !isHTML(response) || response.headers.has('content-encoding'))
    return response
  const result = new Response(response.body.pipeThrough(insertState(PageState.current())), response)
  result.headers.delete('content-length')
  return result
}
