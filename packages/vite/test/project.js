import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeAtomically } from '@kairo/config/files'
import { onTestFinished } from 'vitest'

const CACHE = join(import.meta.dirname, '../.cache')

/** A folder of `files`, inside this package so that it finds the frameworks. */
export function createProject(files) {
  mkdirSync(CACHE, { recursive: true })
  const root = mkdtempSync(join(CACHE, 'project-'))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  const write = (name, text) => writeAtomically(join(root, name), text)
  for (const [name, text] of Object.entries(files)) write(name, text)
  return {
    root,
    write,
    config: { root, configFile: false, logLevel: 'silent', cacheDir: join(root, '.vite') },
  }
}
