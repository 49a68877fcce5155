import { globSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { workspace } from '../support/folder.js'

const LAYERS = [
  'errors.ts',
  'graph',
  'host',
  'bridge',
  'scope',
  'adapter',
  'deprecated.ts',
  'index.ts',
]
const core = join(workspace, 'packages/adapter-core/src')

const imports = globSync('**/*.ts', { cwd: core }).flatMap((file) =>
  [...readFileSync(join(core, file), 'utf8').matchAll(/from '(\..*)'/g)].map(([, path]) => [
    file,
    relative(core, join(core, dirname(file), path)),
  ]),
)

test("the core's folders import each other in one direction", () => {
  const rank = (file) => LAYERS.indexOf(file.split(sep)[0])
  expect(imports.length).toBeGreaterThan(50)
  expect(imports.filter(([from, to]) => rank(to) < 0 || rank(to) > rank(from))).toEqual([])
})

test('one file chooses between kairo 0.4.0 and the engine', () => {
  const isLegacy = (file) => file.includes('kairo-0.4')
  const importers = imports.filter(([from, to]) => isLegacy(to) && !isLegacy(from))
  expect(new Set(importers.map(([from]) => from))).toEqual(new Set([join('graph', 'index.ts')]))
})
