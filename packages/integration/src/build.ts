// For the part of an integration that runs in the bundler's config.

import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

function fail(message: string): never {
  throw new Error(`[kairo] ${message}`)
}

export function checkOptions(options: object, known: string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown) fail(`There is no option "${unknown}". The options are ${known.join(', ')}.`)
}

/** The setup file: `named`, which has to exist, or else `kairo.setup` in `folder`, if that does. */
export function findSetup(root: string, folder: string, named?: string): string | undefined {
  const base = named ? resolve(root, named) : resolve(root, folder, 'kairo.setup')
  const found = ['.ts', '.js', '.mts', '.mjs', ''].map((end) => base + end).find(existsSync)
  if (named && !found) fail(`The setup file ${base} does not exist. Correct the setup option.`)
  return found?.replaceAll('\\', '/')
}

/** Code that declares `setup`, the default export of `file`. */
export function importSetup(file: string | undefined): string {
  if (!file) return 'const setup = undefined'
  const message = '[kairo] The setup file must have a function as its default export.'
  return `import setup from ${JSON.stringify(file)}
if (typeof setup !== 'function') throw new Error('${message}')`
}

export function isInstalled(name: string, root: string): boolean {
  if (existsSync(join(root, 'node_modules', name, 'package.json'))) return true
  return dirname(root) !== root && isInstalled(name, dirname(root))
}

/**
 * What Vite has to prebundle at the start. Its scanner does not see generated modules or file
 * routes, and an entry that it finds late reloads the page.
 */
export function browserEntries(...more: string[]): string[] {
  const store = ['', '/integration', '/persist', '/undo'].map((entry) => `@kairo/store${entry}`)
  return ['kairo', ...store, ...more]
}
