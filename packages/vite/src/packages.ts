import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The real folder of the package that an import of `name` from `root` would find. */
export function findPackage(name: string, root: string): string | undefined {
  const folder = join(root, 'node_modules', name)
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder)
  return dirname(root) === root ? undefined : findPackage(name, dirname(root))
}

/** Which Solid the project has installed, if any. */
export function installedSolid(root: string): 'solid' | 'solid-v1' | undefined {
  const folder = findPackage('solid-js', root)
  if (!folder) return undefined
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return version.startsWith('1.') ? 'solid-v1' : 'solid'
}

/** The name of the package in `folder`, or an empty one if there is none. */
export function nameOfPackage(folder: string): string {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name ?? ''
  } catch {
    return ''
  }
}
