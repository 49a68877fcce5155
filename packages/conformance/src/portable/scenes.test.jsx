// Each row of "One meaning" in docs/portable-components.md, mounted, and served and then hydrated.

import { describe, expect, inject, test } from 'vitest'
import { starts } from './page.js'
import { scenes } from './scenes/index.jsx'

test('the compiler and the server warn of nothing', () => {
  const { warnings, logged } = inject('served')
  expect([...warnings, ...logged]).toEqual([])
})

describe.each(Object.keys(scenes))('%s', (row) => {
  describe.each(Object.entries(scenes[row]))('%s', (name, create) => {
    // oxlint-disable-next-line vitest/expect-expect
    test.each(Object.keys(starts))('%s', async (start) => {
      const { view, check, served } = create()
      const page = await starts[start](name, view)
      // Unless the scene says otherwise, the server has sent all that the browser shows.
      if (start === 'hydrated') expect(page.served).toBe(served ?? page.tree())
      await check(page, expect)
    })
  })
})
