import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, onTestFinished, test } from 'vitest'
import { Folder, workspace } from '../support/folder.js'

const bin = (name) => `"${join(import.meta.dirname, '../node_modules/.bin', name)}"`

function scratch() {
  const folder = new Folder()
  onTestFinished(() => folder.remove())
  return folder
}

test.each(['adapter-core', 'engine', 'jsx', 'solid', 'store', 'vite', 'vue'])(
  '%s passes publint and attw',
  async (name) => {
    const tarball = `"${join(inject('tarballs'), `kairo-${name}-1.0.0.tgz`)}"`
    const folder = scratch()
    expect(await folder.run(`${bin('publint')} --strict ${tarball}`)).toContain('All good')
    await folder.run(`${bin('attw')} --profile esm-only --no-definitely-typed ${tarball}`)
  },
)

// Only generated code imports an integration's other entries, which have no types.
test.each(['astro', 'nuxt', 'solid-start'])(
  '%s passes publint, and its main entry attw',
  async (name) => {
    const tarball = `"${join(inject('tarballs'), `kairo-${name}-1.0.0.tgz`)}"`
    const folder = scratch()
    expect(await folder.run(`${bin('publint')} --strict ${tarball}`)).toContain('All good')
    await folder.run(
      `${bin('attw')} ${tarball} --profile esm-only --no-definitely-typed --entrypoints .`,
    )
  },
)

test.each([
  ['adapter-core/dist/index.js', ['kairo']],
  ['store/dist/index.js', ['@kairo/adapter-core', 'kairo']],
  ['vue/dist/index.js', ['@kairo/adapter-core', 'kairo', 'vue']],
  ['solid/dist/v1.js', ['@kairo/adapter-core', 'kairo', 'solid-js', 'solid-js/web']],
])('%s imports only %j', (file, expected) => {
  const imports = readFileSync(join(workspace, 'packages', file), 'utf8').matchAll(
    /^import .*"([^.].*)";$/gm,
  )
  expect([...imports].map(([, name]) => name).sort()).toEqual(expected)
})

test('changeset version raises a version, and the ranges that depend on it', async () => {
  const copy = scratch()
  await copy.cloneWorkspace()
  await copy.run('git rm -q --ignore-unmatch ".changeset/*.md"')
  copy.write('.changeset/change.md', "---\n'@kairo/adapter-core': major\n---\n\nA change.\n")
  await copy.run('pnpm install --frozen-lockfile && pnpm changeset version')
  const { version, dependencies } = JSON.parse(copy.read('packages/vue/package.json'))
  expect([version, dependencies]).toEqual(['1.0.1', { '@kairo/adapter-core': '^2.0.0' }])
})
