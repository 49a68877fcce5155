// One Vite environment for each host, all built from `src/index`.

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { EnvironmentOptions } from 'vite'
import type { Host } from '../index.ts'
import { hostEntry } from '../libraries.ts'
import { isExternal, type Manifest } from './manifest.ts'

/** By environment, whose name cannot have a hyphen. */
export const HOSTS: Record<string, Host> = { vue: 'vue', solid: 'solid', solid_v1: 'solid-v1' }

function findEntry(root: string): string {
  const entry = ['src/index.ts', 'src/index.tsx'].map((file) => join(root, file)).find(existsSync)
  if (entry) return entry
  throw new Error(`[kairo] ${root} has no src/index.ts. Add one that exports your components.`)
}

export function environmentFor(host: Host, root: string, manifest: Manifest): EnvironmentOptions {
  // Solid's JSX is left to the app, which compiles it one way for the client and another for the server.
  const extension = host === 'vue' ? 'js' : 'jsx'
  return {
    consumer: 'client',
    build: {
      outDir: `dist/${host}`,
      emptyOutDir: false,
      lib: { entry: findEntry(root), formats: ['es'], cssFileName: 'style' },
      copyPublicDir: false,
      cssCodeSplit: false,
      minify: false,
      sourcemap: true,
      rolldownOptions: {
        external: (specifier) => isExternal(specifier, root, manifest),
        transform: { jsx: 'preserve' },
        // The JSX settings in tsconfig.json are for the type checker alone.
        checks: { configurationFieldConflict: false, bundlerTimings: false },
        output: {
          entryFileNames: `index.${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
          paths: (specifier) => hostEntry(specifier, root, host) ?? specifier,
        },
      },
    },
  }
}
