import { existsSync, globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { workspace } from '../support/folder.js'
import { pages, readPage, samplesOf } from '../support/samples.js'

const anchorsOf = (page) =>
  [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link within the manual leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!http)([^#)]+)(?:#(.*?))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = join(dirname(page), path)
        return (
          !existsSync(join(workspace, target)) || (anchor && !anchorsOf(target).includes(anchor))
        )
      })
      .map(([link]) => `${page} ${link}`),
  )
  expect(broken).toEqual([])
})

test("the recipes are the shop's, which a browser tests", () => {
  const files = globSync(join(workspace, 'apps/shop/src/recipes/*')).sort()
  expect(samplesOf('docs/recipes.md').map(({ code }) => code)).toEqual(
    files.map((file) => readFileSync(file, 'utf8')),
  )
})

test.each([
  'vue',
  'solid',
  'store',
  'store/persist',
  'store/pinia',
  'store/testing',
  'store/undo',
  'store/vue',
])('the API page has every export of @kairo/%s', async (entry) => {
  const page = readPage('docs/api.md')
  const names = Object.keys(await import(`@kairo/${entry}`))
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([])
})
