// Writes one tarball per public package to `artifacts/`, or to the folder given.

import { execFileSync } from 'node:child_process'
import { globSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const root = join(import.meta.dirname, '..')
const destination = resolve(process.argv[2] ?? join(root, 'artifacts'))

mkdirSync(destination, { recursive: true })
for (const old of globSync('kairo-*.tgz', { cwd: destination })) rmSync(join(destination, old))

for (const manifest of globSync(join(root, 'packages/*/package.json'))) {
  if (JSON.parse(readFileSync(manifest, 'utf8')).private) continue
  // Already built, so `prepack` is skipped.
  execFileSync('pnpm', ['pack', '--ignore-scripts', '--pack-destination', destination], {
    cwd: dirname(manifest),
  })
}
console.log(globSync(join(destination, 'kairo-*.tgz')).sort().join('\n'))
