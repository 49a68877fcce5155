// Runs a root command on a machine that may have only Node 20 and npm. The tools need a newer Node
// and pnpm, so where those are missing it starts again under npx, which fetches both.

import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const NODE = 'node@24.21.0'
const script = fileURLToPath(import.meta.url)
const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const [command, ...args] = process.argv.slice(2)

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' }
const shell = process.platform === 'win32'

function run(program, ...words) {
  const { status } = spawnSync(program, words, { cwd: root, env, shell, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

function hasToolchain() {
  if (Number.parseInt(process.versions.node) < 22) return false
  const { stdout } = spawnSync('pnpm', ['--version'], { cwd: root, shell, encoding: 'utf8' })
  return `pnpm@${stdout?.trim()}` === packageManager
}

const buildPackages = () => run('pnpm', 'exec', 'turbo', 'run', 'build', '--filter=./packages/*')

const commands = {
  start() {
    run('pnpm', 'exec', 'turbo', 'run', 'build', '--filter=@kairo/ui...', '--filter=./packages/*')
    run('pnpm', '--filter', '@kairo/shop', 'start')
  },
  test: () => run('pnpm', 'exec', 'node', 'tooling/test.js'),
  bench() {
    buildPackages()
    run('pnpm', '--filter', '@kairo/bench', 'bench', ...args)
  },
  pack() {
    buildPackages()
    run('node', 'tooling/pack.js')
  },
  pnpm: () => run('pnpm', ...args),
}

if (!env.KAIRO_BOOTSTRAPPED && !hasToolchain()) {
  env.KAIRO_BOOTSTRAPPED = '1'
  run('npx', '-y', '-p', NODE, '-p', packageManager, 'node', script, command, ...args)
} else {
  if (command !== 'pnpm') run('pnpm', 'install', '--frozen-lockfile')
  commands[command]()
}
