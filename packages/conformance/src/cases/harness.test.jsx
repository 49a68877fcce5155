import { isDevelopmentBuild } from '#driver'
import * as kairo from 'kairo'
import { expect, inject, test } from 'vitest'

test('the suite runs on the build and the engine that it names', () => {
  expect(isDevelopmentBuild()).toBe(!inject('production'))
  expect('InjectToken' in kairo).toBe(inject('engine') === 'engine')
})
