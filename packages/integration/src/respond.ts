// For servers whose handlers take a Request and return a Response.

import { createKairo } from '@kairo/adapter-core'
import { RequestContext } from './context.ts'
import { failOnLateCookie, setUpForRequest } from './request-root.ts'
import type { Setup } from './setup.ts'

export const isHTML = ({ headers }: Response): boolean =>
  !!headers.get('content-type')?.startsWith('text/html')

/** Runs `handle` with a root of its own, which is made if it is used, and ends with the response's body. */
export async function respond(
  cookieHeader: string | null,
  setup: Setup,
  handle: () => Response | Promise<Response>,
): Promise<Response> {
  const cookies: string[] = []
  let responded = false
  const set = (cookie: string) => void (responded ? failOnLateCookie() : cookies.push(cookie))
  const request = new RequestContext()
  request.createRoot = () => setUpForRequest(createKairo(), { header: cookieHeader, set }, setup)

  let response: Response
  try {
    response = await request.run(handle)
  } catch (error) {
    request.end()
    throw error
  }
  responded = true
  // A page may first use a store while it streams. Anything else that has used none stays as it is.
  if (!request.root && !isHTML(response)) return response

  if (!response.body) request.end()
  const result = new Response(response.body && endWithBody(response, request), response)
  for (const cookie of cookies) result.headers.append('set-cookie', cookie)
  return result
}

function endWithBody(response: Response, request: RequestContext): ReadableStream<Uint8Array> {
  const reader = response.body!.getReader()
  const end = () => request.end()
  const read = () => request.run(() => reader.read())
  void reader.closed.then(end, end)
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await read()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    async cancel(reason) {
      if (!isHTML(response)) return reader.cancel(reason)
      // A render goes on when its visitor has left, and needs its stores to the end.
      while (!(await read()).done);
    },
  })
}
