// A page that runs Vue and Solid needs each portable file twice. Solid's copy is the one whose id has
// `?kairo=solid`, and each host's plugin sees only its own side.

import { readFile } from 'node:fs/promises'
import { types as t } from '@babel/core'
import * as vite from 'vite'
import { isPortable, parse } from './compiler/compile.ts'
import { SCRIPT, SOLID_PLUGIN, VUE_PLUGIN, withoutQuery } from './files.ts'

// Vue's libraries are published compiled, so any JSX in a package is Solid's.
const FOR_SOLID = /[?&]kairo=solid\b|\/(node_modules|dist\/solid(-v1)?)\/[^?]*\.[jt]sx\b/

export interface BothHosts {
  isSolid(id: string): boolean
  plugins: vite.Plugin[]
}

/** Whether a file is compiled once for each host: it is portable, or only re-exports other files. */
async function isCopied(path: string): Promise<boolean> {
  const source = await readFile(path, 'utf8').catch(() => '')
  if (!/@kairo\/jsx|export[^;]*\sfrom\s/.test(source)) return false
  const ast = parse(source, path)
  const reexports = (statement: t.Statement) =>
    t.isExportDeclaration(statement) && 'source' in statement && statement.source
  return isPortable(ast) || ast.program.body.every(reexports)
}

function restrict(plugin: vite.Plugin | undefined, accepts: (id: string) => boolean): void {
  const hook = plugin?.transform
  if (!plugin || !hook) return
  const transform = typeof hook === 'function' ? hook : hook.handler
  const handler: typeof transform = function (code, id, options) {
    return /\.[jt]sx$/.test(withoutQuery(id)) && !accepts(id)
      ? null
      : transform.call(this, code, id, options)
  }
  plugin.transform = typeof hook === 'function' ? handler : { ...hook, handler }
}

export function bothHosts(solidFiles: vite.FilterPattern): BothHosts {
  let matches = vite.createFilter(solidFiles)
  const isSolid = (id: string) => FOR_SOLID.test(id) || matches(withoutQuery(id))

  const sides: vite.Plugin = {
    name: 'kairo:both-hosts',
    enforce: 'pre',
    // The scanner cannot tell which host a file's JSX is for.
    config: () => ({
      optimizeDeps: { rolldownOptions: { transform: { jsx: { runtime: 'classic' } } } },
    }),
    configResolved({ root, plugins }) {
      matches = vite.createFilter(solidFiles, null, { resolve: root })
      restrict(
        plugins.find(({ name }) => name === SOLID_PLUGIN),
        isSolid,
      )
      restrict(
        plugins.find(({ name }) => name === VUE_PLUGIN),
        (id) => !isSolid(id),
      )
    },
    async resolveId(source, importer, options) {
      if (!importer || !isSolid(importer) || (options as { scan?: boolean }).scan) return
      const resolved = await this.resolve(source, importer, options)
      const id = resolved?.id ?? ''
      if (!SCRIPT.test(id) || id.includes('?') || id.includes('/node_modules/') || isSolid(id))
        return resolved
      return (await isCopied(id)) ? { ...resolved, id: `${id}?kairo=solid` } : resolved
    },
  }

  // Vue's plugin tells Vite to leave the types in every .tsx file, and Solid's plugins leave them too.
  const types: vite.Plugin = {
    name: 'kairo:solid-types',
    async transform(code, id) {
      if (!isSolid(id) || !withoutQuery(id).endsWith('.tsx')) return
      const { code: stripped, map } = await vite.transformWithOxc(code, id, { lang: 'ts' })
      return { code: stripped, map }
    },
  }

  return { isSolid, plugins: [sides, types] }
}
