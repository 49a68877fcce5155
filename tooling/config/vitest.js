import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Prints briefly, and leaves a report for `npm test` to count. */
export function reporting(name = basename(process.cwd())) {
  const outputFile = fileURLToPath(new URL(`../../.reports/${name}.json`, import.meta.url))
  return {
    reporters: [
      ['default', { summary: false }],
      ['json', { outputFile }],
    ],
  }
}

/** For suites that drive dev servers and a browser, where a busy machine can spoil one attempt. */
export const endToEnd = { retry: 1, expect: { poll: { timeout: 30_000 } } }
