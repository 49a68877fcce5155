// A library's package.json, which has to lead each host to its entry.

import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { hostEntry } from '../libraries.ts'

export interface Manifest {
  name: string
  type?: string
  exports?: Record<string, unknown>
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

// The `solid` condition is what makes Solid's plugins compile a package's JSX.
const EXPORTS = {
  '.': './dist/index.js',
  './vue': './dist/vue/index.js',
  './solid': { types: './dist/solid/index.d.ts', solid: './dist/solid/index.jsx' },
  './solid-v1': { types: './dist/solid-v1/index.d.ts', solid: './dist/solid-v1/index.jsx' },
}

// An app has to load one copy of each, so they cannot be the library's own.
const PEERS = { '@kairo/jsx': '^1.0.0', kairo: '^0.4.0 || ^1.0.0' }

function missingFields({ type, exports, peerDependencies }: Manifest): object {
  const lacking = (wanted: object, given: Record<string, unknown> = {}) => {
    const entries = Object.entries(wanted).filter(([key]) => !given[key])
    return entries.length ? Object.fromEntries(entries) : undefined
  }
  return {
    type: type === 'module' ? undefined : 'module',
    exports: lacking(EXPORTS, exports),
    peerDependencies: lacking(PEERS, peerDependencies),
  }
}

export function readManifest(root: string): Manifest {
  const path = join(root, 'package.json')
  const manifest = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}
  const missing = JSON.stringify(missingFields(manifest), null, 2)
  if (missing !== '{}')
    throw new Error(`[kairo] Apps could not use this library. Add to ${path}:\n${missing}`)
  return manifest
}

/** Whether the app that installs the library supplies what `specifier` imports. */
export function isExternal(specifier: string, root: string, manifest: Manifest): boolean {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? ''
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies }
  // Vue's JSX compiles to imports from `vue`.
  if (name === 'vue' || Object.hasOwn(declared, name)) return true
  if (!name.startsWith('@kairo/') && !hostEntry(name, root, 'vue')) return false
  throw new Error(
    `[kairo] The library imports ${name}, which it has to share with the app. Add it to peerDependencies in package.json.`,
  )
}
