import { endToEnd, reporting } from '@kairo/config/vitest'

export default {
  test: {
    ...reporting(),
    include: ['test/*.test.js'],
    globalSetup: 'support/pack.js',
    testTimeout: 600_000,
    hookTimeout: 600_000,
    ...endToEnd,
  },
}
