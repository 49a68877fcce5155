import { reporting } from '../../tooling/config/vitest.js'

export default { test: { ...reporting(), execArgv: ['--expose-gc'], testTimeout: 60_000 } }
