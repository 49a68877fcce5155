import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import type { FilterPattern, Plugin, ResolvedConfig } from 'vite'
import { bothHosts } from './both-hosts.ts'
import { compile } from './compiler/compile.ts'
import { engineOnly } from './engine-only.ts'
import { shortErrors } from './errors/plugin.ts'
import { SCRIPT, SOLID_PLUGIN, VUE_PLUGIN, withoutQuery } from './files.ts'
import { libraries } from './libraries.ts'
import { installedSolid } from './packages.ts'
import { settings } from './settings.ts'

export type Host = 'vue' | 'solid' | 'solid-v1'

export interface Options {
  /** What to compile for. By default, the framework whose Vite plugin is in use. */
  host?: Host | undefined
  /**
   * For a page that runs both frameworks: the files that are Solid's. The rest are Vue's, and a
   * portable file belongs to whichever side imports it.
   */
  solid?: FilterPattern | undefined
}

interface VitestHooks {
  configureVitest(context: {
    defineCacheKeyGenerator?: (key: (module: { id: string }) => string) => void
  }): void
}

const HOSTS = ['vue', 'solid', 'solid-v1']
const COMPILED = /['"]@kairo\/jsx\/(vue|solid)/
const MENTIONS_US = /@kairo\/jsx|withKairo/

function detectHost(config: ResolvedConfig | undefined): Host | { problem: string } {
  const uses = (plugin: string) => config?.plugins.some(({ name }) => name === plugin)
  if (uses(SOLID_PLUGIN) && uses(VUE_PLUGIN)) {
    return {
      problem:
        "Both Vue's and Solid's plugins are in use. Say which files are Solid's: kairo({ solid: 'src/solid/**' }).",
    }
  }
  if (uses(SOLID_PLUGIN)) return installedSolid(config!.root) ?? 'solid'
  if (uses(VUE_PLUGIN)) return 'vue'
  return {
    problem:
      'No plugin compiles JSX. After kairo(), add @vitejs/plugin-vue-jsx for Vue, @solidjs/vite-plugin for Solid 2 or vite-plugin-solid for Solid 1.9. If something else compiles it, name the host: kairo({ host }).',
  }
}

/**
 * Compiles the files that import `@kairo/jsx`, and sets Vite and vitest up for kairo.
 *
 * @example
 * export default defineConfig({ plugins: [kairo(), vue(), vueJsx()] })
 */
export function kairo(options: Options = {}): Plugin[] {
  if (options.host !== undefined && !HOSTS.includes(options.host))
    throw new Error(
      `[kairo] There is no host named "${options.host}". Use 'vue', 'solid' or 'solid-v1'.`,
    )
  const unknown = Object.keys(options).find((name) => name !== 'host' && name !== 'solid')
  if (unknown)
    throw new Error(`[kairo] kairo() has no option "${unknown}". It takes host and solid.`)

  const both = options.solid ? bothHosts(options.solid) : undefined
  let config: ResolvedConfig | undefined
  let detected: ReturnType<typeof detectHost> | undefined

  function hostOf(id: string): ReturnType<typeof detectHost> {
    if (!both) return options.host ?? (detected ??= detectHost(config))
    if (!both.isSolid(id)) return 'vue'
    return (detected ??= installedSolid(config?.root ?? process.cwd()) ?? 'solid')
  }

  /** Whether the host's plugin reloads components, or records which ones a server rendered. */
  function exposes(host: Host, ssr: boolean | undefined): boolean {
    if (!config || config.mode === 'test') return false
    if (config.command === 'build') return !!ssr && host === 'vue' && !config.build.lib
    return !ssr && !config.isProduction && config.server.hmr !== false
  }

  const compiler: Plugin & VitestHooks = {
    name: 'kairo',
    enforce: 'pre',
    configResolved: (resolved) => void (config = resolved),
    // Vitest keeps compiled files between runs, and knows a plugin only by its name.
    configureVitest({ defineCacheKeyGenerator }) {
      const version = createHash('sha256')
        .update(readFileSync(new URL(import.meta.url)))
        .digest('hex')
      defineCacheKeyGenerator?.(({ id }) => JSON.stringify([version, hostOf(id)]))
    },
    transform: {
      order: 'pre',
      filter: { id: SCRIPT, code: MENTIONS_US },
      handler(source, id, { ssr } = {} as never) {
        const filename = withoutQuery(id)
        const mayBePortable = /['"\s]@kairo\/jsx(?![/\w-])/.test(source)
        // A linked library is outside node_modules, and already compiled.
        const isPublished = filename.includes('/node_modules/') || COMPILED.test(source)
        const isOwnJSX = /\.[jt]sx$/.test(filename) && !isPublished
        if (/[?&](raw|url)\b/.test(id) || (!mayBePortable && !isOwnJSX)) return

        const host = hostOf(id)
        if (typeof host === 'object') {
          // Only a portable file needs a host.
          if (mayBePortable && compile(source, { filename, host: 'vue' })) this.error(host.problem)
          return
        }
        const expose = isOwnJSX && exposes(host, ssr)
        const result = (mayBePortable || expose) && compile(source, { filename, host, expose })
        if (!result) return
        const file = relative(config?.root ?? process.cwd(), filename)
        for (const { message, line, column } of result.warnings)
          this.warn(`${file}:${line}:${column + 1}: ${message}`)
        return { code: result.code, map: result.map as never }
      },
    },
  }
  return [
    settings(),
    engineOnly(),
    shortErrors(),
    libraries(hostOf),
    compiler,
    ...(both?.plugins ?? []),
  ]
}

export default kairo
