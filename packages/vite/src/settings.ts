// kairo keeps its state in its module, so an app has to load exactly one copy of it.

import { resolve } from 'node:path'
import type { Plugin, UserConfig } from 'vite'
import { crawlFrameworkPkgs } from 'vitefu'
import { findPackage, installedSolid } from './packages.ts'

const SINGLETONS = ['kairo', 'vue', 'solid-js', '@solidjs/web']
const isOurs = (name: string) => name === 'kairo' || name.startsWith('@kairo/')

/** The dependencies that import kairo. Left to Node, they would get another copy than Vite's. */
async function dependents(root: string, isBuild: boolean): Promise<string[]> {
  const { ssr } = await crawlFrameworkPkgs({
    root,
    isBuild,
    isFrameworkPkgByName: (name) => (isOurs(name) ? false : undefined),
    isFrameworkPkgByJson: ({ dependencies, peerDependencies }) =>
      Object.keys({ ...dependencies, ...peerDependencies }).some(isOurs),
  })
  return ssr.noExternal
}

/** Vite's scanner reads files before they are compiled, and would find these only by reloading the page. */
function hostEntries(root: string): string[] {
  if (!findPackage('@kairo/jsx', root)?.includes('node_modules')) return []
  const hosts = [
    findPackage('@kairo/vue', root) && 'vue',
    findPackage('@kairo/solid', root) && installedSolid(root),
  ]
  return hosts.flatMap((host) => (host ? [`@kairo/jsx/${host}`, `@kairo/jsx/${host}/runtime`] : []))
}

type WithVitest = UserConfig & { test?: { server?: { deps?: { inline?: unknown } } } }

export function settings(): Plugin {
  let libraries: string[] = []
  return {
    name: 'kairo:settings',
    async config(config: WithVitest, { command }): Promise<WithVitest> {
      const root = resolve(config.root ?? '')
      libraries = await dependents(root, command === 'build')
      const inline = [/\/node_modules\/@?kairo\//, ...libraries]
      const setsVitest = process.env.VITEST && config.test?.server?.deps?.inline !== true
      return {
        resolve: { dedupe: SINGLETONS.filter((name) => findPackage(name, root)) },
        optimizeDeps: { include: hostEntries(root) },
        ...(setsVitest && { test: { server: { deps: { inline } } } }),
      }
    },
    configEnvironment: {
      // Solid's plugins list our packages' dependencies as external, which would win.
      order: 'post',
      handler(name, { consumer, resolve }) {
        if (consumer ? consumer !== 'server' : name === 'client') return
        if (Array.isArray(resolve?.external))
          resolve.external = resolve.external.filter(
            (each) => !isOurs(each) && !libraries.includes(each),
          )
        if (resolve?.noExternal !== true)
          return { resolve: { noExternal: ['kairo', /^@kairo\//, ...libraries] } }
      },
    },
  }
}
