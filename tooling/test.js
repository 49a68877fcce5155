// Lints, type-checks and tests everything, and ends with the count from the test runners' reports.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { globSync, readFileSync, rmSync } from 'node:fs'

const failedSteps = []

async function run(command) {
  const [status] = await once(spawn(command, { shell: true, stdio: 'inherit' }), 'close')
  if (status !== 0) failedSteps.push(command)
}

rmSync('.reports', { recursive: true, force: true })

await run('pnpm run lint')
await run('turbo run build typecheck')

// Each runner leaves a core free, which on a small machine is half of them. So the two longest run
// beside the rest.
const longest = ['@kairo/conformance', '@kairo/checks']
await Promise.all(
  [
    ...longest.map((name) => `--filter=${name}`),
    longest.map((name) => `"--filter=!${name}"`).join(' '),
  ].map((filter) => run(`turbo run test --only --continue --concurrency=1 ${filter}`)),
)

const reports = globSync('.reports/*.json').map((path) => JSON.parse(readFileSync(path, 'utf8')))
const sum = (field) => reports.reduce((total, report) => total + report[field], 0)
// A step can fail with no failed test to show for it: a lint error, a crash.
const failed = Math.max(sum('numFailedTests'), failedSteps.length)

for (const command of failedSteps) console.error(`Failed: ${command}`)
console.log(`${sum('numPassedTests')} passed, ${failed} failed`)
process.exit(failed ? 1 : 0)
