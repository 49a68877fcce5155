// Runs the project's own TypeScript once, and writes the declarations out for each entry.

import { execFile } from 'node:child_process'
import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, posix, sep } from 'node:path'
import { promisify } from 'node:util'
import type { Host } from '../index.ts'
import { hostEntry } from '../libraries.ts'
import { findPackage } from '../packages.ts'
import { renameImports, retypeComponents } from './host-types.ts'

/** Declaration files, by their path within `src`. */
export type Declarations = Map<string, string>

async function runTypeScript(root: string, outDir: string): Promise<void> {
  const typescript = findPackage('typescript', root)
  if (!typescript)
    throw new Error('[kairo] library() writes the types with TypeScript. Install typescript.')
  const flags =
    '--noEmit false --declaration --emitDeclarationOnly --declarationMap false --rootDir .'
  const args = [join(typescript, 'bin/tsc'), ...flags.split(' '), '--declarationDir', outDir]
  await promisify(execFile)(process.execPath, [...args, '--project', '.'], { cwd: root }).catch(
    ({ stdout, stderr }) => {
      throw new Error(`[kairo] The library does not type-check:\n${stdout}${stderr}`)
    },
  )
}

export async function emitDeclarations(root: string): Promise<Declarations> {
  const scratch = await mkdtemp(join(tmpdir(), 'kairo-types-'))
  try {
    await runTypeScript(root, scratch)
    // TypeScript does not copy hand-written declarations.
    const filter = (path: string) => !/(?<!\.d)\.[jt]sx?$/.test(path)
    const folder = join(scratch, 'src')
    await cp(join(root, 'src'), folder, { recursive: true, filter })
    const declarations: Declarations = new Map()
    for (const file of await readdir(folder, { recursive: true })) {
      if (/(?<!\.test|\.spec|\.stories)\.d\.ts$/.test(file))
        declarations.set(file.replaceAll(sep, '/'), await readFile(join(folder, file), 'utf8'))
    }
    if (!declarations.has('index.d.ts'))
      throw new Error('[kairo] tsconfig.json leaves src/index out. Add "src" to its "include".')
    return declarations
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

/** A relative import as Node's resolution wants it, which suits a bundler's too. */
function withExtension(specifier: string, importer: string, all: Declarations): string {
  const stem = specifier.replace(/\.[jt]sx?$|\/$/, '')
  const isDeclared = (path: string) => all.has(posix.join(posix.dirname(importer), `${path}.d.ts`))
  const found = [stem, `${stem}/index`].find(isDeclared)
  return found ? `${found}.js` : specifier
}

/** With no `host`, the types stay portable and go in `dist/types`. */
export async function writeDeclarations(root: string, all: Declarations, host?: Host) {
  for (const [file, source] of all) {
    const rename = (specifier: string) => {
      if (specifier.startsWith('.')) return withExtension(specifier, file, all)
      if (!host) return specifier
      if (specifier === '@kairo/jsx') return `${specifier}/${host}`
      return hostEntry(specifier, root, host) ?? specifier
    }
    // Styles are gathered in one file, so these would lead nowhere.
    const code = source.replaceAll(/^import ['"].*\.(css|less|s[ac]ss|styl)['"];\r?\n/gm, '')
    const path = join(root, 'dist', host ?? 'types', file)
    await mkdir(dirname(path), { recursive: true })
    await writeFile(path, renameImports(host ? retypeComponents(code, host) : code, rename))
  }
}
