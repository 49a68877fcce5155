import { endToEnd, reporting } from '@kairo/config/vitest'

export default ({ mode }) => ({
  test: {
    ...(mode !== 'heap' && reporting()),
    include: [mode === 'heap' ? 'test/heap.js' : 'test/*.test.js'],
    globalSetup: '../../tooling/checks/support/pack.js',
    testTimeout: 300_000,
    hookTimeout: 600_000,
    ...endToEnd,
  },
})
