import { rm } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { Plugin, PluginOption } from 'vite'
import { kairo } from '../index.ts'
import { environmentFor, HOSTS } from './environments.ts'
import { readManifest } from './manifest.ts'
import { sharedFiles } from './shared-files.ts'

const only = (environment: string, plugin: Plugin): Plugin => ({
  ...plugin,
  apply: 'build',
  applyToEnvironment: ({ name }) => name === environment,
})

async function vueJsx(): Promise<Plugin> {
  const { default: create } = await import('@vitejs/plugin-vue-jsx').catch((cause) => {
    const message =
      "[kairo] library() compiles Vue's entry with @vitejs/plugin-vue-jsx. Install it."
    throw new Error(message, { cause })
  })
  // Its settings are for an app, and would turn Vite's own transform back on.
  const { config: _, ...plugin } = create({ tsTransform: 'built-in' })
  return only('vue', plugin)
}

/**
 * Makes `vite build` turn `src/index.ts` into a package with a typed entry for each host.
 *
 * @example
 * export default defineConfig({ plugins: [library()] })
 */
export function library(): PluginOption[] {
  const builder: Plugin = {
    name: 'kairo:library',
    apply: 'build',
    config(config) {
      const root = resolve(config.root ?? '')
      const manifest = readManifest(root)
      const environments = Object.entries(HOSTS).map(([name, host]) => [
        name,
        environmentFor(host, root, manifest),
      ])
      return {
        builder: {},
        // Vite's own transform cannot leave JSX in its output. Rolldown strips the types instead.
        oxc: false,
        environments: Object.fromEntries(environments),
      }
    },
    async buildApp(app) {
      await rm(join(app.config.root, 'dist'), { recursive: true, force: true })
      for (const name of Object.keys(HOSTS)) await app.build(app.environments[name]!)
    },
  }

  const compilers = Object.entries(HOSTS).map(([environment, host]) =>
    only(
      environment,
      kairo({ host }).find(({ name }) => name === 'kairo')!,
    ),
  )
  return [builder, sharedFiles(), ...compilers, vueJsx()]
}

export default library
