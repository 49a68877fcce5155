import { RequestContext } from '@kairo/integration/context'

interface NitroApp {
  h3App: { handler(event: unknown): unknown }
}

/** Opens a context for each request. No hook of Nuxt's or Nitro's surrounds the whole of one. */
export default function openRequests({ h3App }: NitroApp): void {
  const { handler } = h3App
  const handle = async (event: unknown) => {
    const request = new RequestContext()
    try {
      return await request.run(() => handler(event))
    } finally {
      request.end()
    }
  }
  h3App.handler = Object.assign(handle, handler)
}
