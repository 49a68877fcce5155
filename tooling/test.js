// Lints, type-checks and tests everything, and ends with the count from the test runners' reports.

import { spawnSync } from 'node:child_process'
import { globSync, readFileSync, rmSync } from 'node:fs'

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0

rmSync('.reports', { recursive: true, force: true })

const failedSteps = [
  'pnpm run lint',
  'turbo run build typecheck',
  // Each runner leaves a core free, which on a small machine is half of them.
  'turbo run test --only --continue --concurrency=2',
].filter((command) => !succeeds(command))

const reports = globSync('.reports/*.json').map((path) => JSON.parse(readFileSync(path, 'utf8')))
const sum = (field) => reports.reduce((total, report) => total + report[field], 0)
// A step can fail with no failed test to show for it: a lint error, a crash.
const failed = Math.max(sum('numFailedTests'), failedSteps.length)

for (const command of failedSteps) console.error(`Failed: ${command}`)
console.log(`${sum('numPassedTests')} passed, ${failed} failed`)
process.exit(failed ? 1 : 0)
