import { createRequire } from 'node:module'
import { reporting } from '../../tooling/config/vitest.js'

export default {
  resolve: { alias: { kairo: createRequire(import.meta.url).resolve('@kairo/engine') } },
  test: {
    ...reporting(),
    server: { deps: { inline: [/kairo/] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}
