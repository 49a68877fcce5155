// Not part of `npm test`. Run it with `pnpm --filter @kairo/examples heap`.

import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { Example, frameworks } from './support/example.js'

const WARM_UP = 3000
const REQUESTS = 5000
const AT_ONCE = 50
/** Less than a root with one store takes, so a root kept for each request would show. */
const MOST_BYTES_PER_REQUEST = 400

async function request(url, count) {
  const visitor = async () => {
    while (count > 0) {
      const reader = `reader-${count--}`
      const cookie = `kairo.session=${encodeURIComponent(`{"user":"${reader}"}`)}`
      const response = await fetch(`${url}/?reader=${reader}`, { headers: { cookie } })
      expect(await response.text()).toContain(`Sign ${reader} out`)
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, visitor))
}

test.each(Object.keys(frameworks))(
  `the heap of %s is level after ${REQUESTS} requests`,
  async (name) => {
    const example = new Example(name)
    onTestFinished(() => example.remove())
    await example.install()
    await example.build()
    const probe = new URL('support/heap-probe.js', import.meta.url).href
    const { url, child, stop } = await example.start('production', [
      '--expose-gc',
      '--import',
      probe,
    ])
    onTestFinished(stop)

    async function heapAfter(count) {
      await request(url, count)
      // Lets the sockets and timers of the last requests go.
      await new Promise((resolve) => setTimeout(resolve, 6000))
      child.send('measure')
      return (await once(child, 'message'))[0]
    }
    const [before, after] = [await heapAfter(WARM_UP), await heapAfter(REQUESTS)]
    const megabytes = (bytes) => (bytes / 1e6).toFixed(2)
    console.log(`${name}: ${megabytes(before)} MB, then ${megabytes(after)} MB`)
    expect((after - before) / REQUESTS).toBeLessThan(MOST_BYTES_PER_REQUEST)
  },
  900_000,
)
