import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { workspace } from './folder.js'

export const pages = globSync(['*.md', 'docs/*.md', 'packages/*/README.md'], { cwd: workspace })

export const readPage = (page) => readFileSync(join(workspace, page), 'utf8')

/** The code blocks of a page. A comment on the first line is the name. */
export function samplesOf(page) {
  return [...readPage(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
    name: /^(?:\/\/|#|<!--) (.*?)(?: -->)?\n/.exec(code)?.[1],
  }))
}

export function sample(page, name) {
  const found = samplesOf(page).find((block) => block.name === name)
  if (!found) throw new Error(`${page} has no sample named "${name}".`)
  return found.code
}
