import { fail, type KairoRoot, setRequestRootResolver } from '@kairo/adapter-core'
import { provideCookies } from '@kairo/store/integration'
import type { RequestCookies } from '@kairo/store/persist'
import { currentRequest } from './context.ts'
import { type Setup, setUp } from './setup.ts'

function findRequestRoot(): KairoRoot | undefined {
  const request = currentRequest()
  if (!request?.createRoot || request.root) return request?.root
  // An error here would reach a promise that nobody awaits any more, and so stop the server.
  if (process.env.NODE_ENV !== 'production' && request.ended)
    console.warn(
      '[kairo] A store was used after its response had ended, so it has its defaults. Await that work, or get the store before it.',
    )
  return (request.root = request.createRoot())
}

setRequestRootResolver(findRequestRoot)

export function getRequestRoot(): KairoRoot {
  return findRequestRoot() ?? fail('This page is being rendered outside a request.')
}

/** Gives a new root its request's cookies, and runs the app's setup in it. */
export function setUpForRequest(root: KairoRoot, cookies: RequestCookies, setup: Setup): KairoRoot {
  provideCookies(root, cookies)
  setUp(root, setup)
  return root
}

export function failOnLateCookie(): never {
  throw new Error(
    'the response has begun, so it can set no cookie. Make the change in a middleware, or before the page streams',
  )
}
