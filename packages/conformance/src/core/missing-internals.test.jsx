import { beforeEach, expect, test, vi } from 'vitest'

beforeEach(() => vi.resetModules())

test('the Vue adapter refuses a Vue that lacks what it relies on', async () => {
  vi.doMock('vue', async (load) => ({ ...(await load()), shallowRef: (value) => ({ value }) }))
  await expect(import('@kairo/vue')).rejects.toThrow(
    /relies on parts of Vue's reactivity.*Use Vue 3\.5/,
  )
})

test('the Solid adapter refuses a Solid whose owners lack what it relies on', async () => {
  vi.doMock('@solidjs/web', async (load) => ({ ...(await load()), isServer: false }))
  vi.doMock('solid-js', async (load) => ({ ...(await load()), getOwner: () => ({}) }))
  await expect(import('@kairo/solid')).rejects.toThrow(/relies on fields of Solid's owners/)
})
