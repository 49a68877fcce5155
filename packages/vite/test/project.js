import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

const CACHE = join(import.meta.dirname, '../.cache')

/** A folder of `files`, inside this package so that it finds the frameworks. */
export function createProject(files) {
  mkdirSync(CACHE, { recursive: true })
  const root = mkdtempSync(join(CACHE, 'project-'))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  function write(name, text) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  for (const [name, text] of Object.entries(files)) write(name, text)
  return {
    root,
    write,
    config: { root, configFile: false, logLevel: 'silent', cacheDir: join(root, '.vite') },
  }
}
