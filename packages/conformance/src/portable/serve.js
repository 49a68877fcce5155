import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'vite'
import { generateModule } from './generated/module.js'
import { GENERATED, portableConfig } from './project.js'

/** A vitest global setup: renders every scene with the host's server build, in a process with no DOM. */
export default async function serve(project) {
  const { host, production } = project.config.provide
  const mode = production ? 'production' : 'development'
  const outDir = join(import.meta.dirname, `../../.cache/portable-${host}-${mode}`)
  mkdirSync(dirname(GENERATED), { recursive: true })
  writeFileSync(GENERATED, generateModule())
  const warnings = []
  await build({
    ...portableConfig({ host, production, server: true, ssr: true }),
    mode,
    logLevel: 'error',
    ssr: { noExternal: true, resolve: { conditions: ['module', 'node', mode] } },
    build: {
      ssr: join(import.meta.dirname, 'server.jsx'),
      outDir,
      emptyOutDir: true,
      rolldownOptions: {
        onwarn: ({ plugin, message }) => plugin === 'kairo' && warnings.push(message),
      },
    },
  })
  const output = execFileSync(process.execPath, [join(outDir, 'server.js')], { maxBuffer: 1e8 })
  project.provide('served', { ...JSON.parse(output), warnings })
}
