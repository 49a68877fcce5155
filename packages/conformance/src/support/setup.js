import { format } from 'node:util'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { logged, unmountAll } from './index.js'

beforeEach(() => {
  logged.length = 0
  for (const level of ['warn', 'error']) {
    vi.spyOn(console, level).mockImplementation((...args) => logged.push(format(...args)))
  }
})

afterEach(async () => {
  await unmountAll()
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
  localStorage.clear()
  document.body.replaceChildren()
  expect(logged, 'unexpected console output').toEqual([])
})
