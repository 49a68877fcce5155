import { endToEnd, reporting } from '@kairo/config/vitest'

export default {
  test: {
    ...reporting(),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    ...endToEnd,
  },
}
