import { join } from 'node:path'
import { build } from 'vite'
import { viteConfig } from '../../hosts.js'

/** A vitest global setup: bundles the server for the project's host, engine and build. */
export default async function buildServer(project) {
  const { host, engine, production } = project.config.provide
  const mode = production ? 'production' : 'development'
  const outDir = join(import.meta.dirname, `../../.cache/${host}-${engine}-${mode}`)
  await build({
    ...viteConfig({ host, engine, production, server: true, ssr: true, hot: false }),
    mode,
    logLevel: 'error',
    ssr: { noExternal: true, resolve: { conditions: ['module', 'node', mode] } },
    build: { ssr: join(import.meta.dirname, 'entry.js'), outDir, emptyOutDir: true },
  })
  project.provide('server', join(outDir, 'entry.js'))
}
