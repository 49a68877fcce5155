import { reporting } from '@kairo/config/vitest'

export default { test: { ...reporting(), testTimeout: 60_000 } }
