import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** Writes a file in one step. A dev server can see a plain write as two edits, the first one empty. */
export function writeAtomically(path, text) {
  const draft = join(dirname(path), `.${basename(path)}.tmp`)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(draft, text)
  renameSync(draft, path)
}
