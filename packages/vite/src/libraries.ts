// A portable file cannot name a host, so it imports a library by its bare name and gets the host's entry.

import { readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { findPackage } from './packages.ts'

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/

/** `name/host`, if `name` is a library of portable components that `folder` can import. */
export function hostEntry(name: string, folder: string, host: string): string | undefined {
  const found = PACKAGE_NAME.test(name) && findPackage(name, folder)
  if (!found) return undefined
  const manifest = JSON.parse(readFileSync(join(found, 'package.json'), 'utf8'))
  const isLibrary = manifest.peerDependencies?.['@kairo/jsx'] && manifest.exports?.[`./${host}`]
  return isLibrary ? `${name}/${host}` : undefined
}

/** `hostOf` gives the host that a file is compiled for, or an object if that is unknown. */
export function libraries(hostOf: (id: string) => string | object): Plugin {
  return {
    name: 'kairo:libraries',
    enforce: 'pre',
    // Vite does not pre-bundle a Solid library, nor look at what it imports. Unless these are
    // pre-bundled by name, it gets other copies of them than the adapter does.
    config({ root = '' }) {
      if (!findPackage('@kairo/jsx', resolve(root))?.includes('node_modules')) return
      return { optimizeDeps: { include: ['kairo', '@kairo/jsx > @kairo/adapter-core'] } }
    },
    resolveId: {
      filter: { id: PACKAGE_NAME },
      handler(name, importer, options) {
        if (!importer || !isAbsolute(importer)) return
        const host = hostOf(importer)
        const entry = typeof host === 'string' && hostEntry(name, dirname(importer), host)
        if (entry) return this.resolve(entry, importer, options)
      },
    },
  }
}
