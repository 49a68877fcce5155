import { join } from 'node:path'
import kairo from '@kairo/vite'
import { build, type InlineConfig, mergeConfig } from 'vite'

/** The program's entry. There is no such file, but its imports are resolved from there. */
export const input = join(import.meta.dirname, 'program.js')

/** Builds `code` in memory, as an app would, and returns the files. `config` is added to Vite's. */
export async function buildProgram(code: string, withPlugin: boolean, config: InlineConfig) {
  const base: InlineConfig = {
    configFile: false,
    logLevel: 'error',
    plugins: [
      withPlugin && kairo({ host: 'vue' }),
      {
        name: 'program',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? code : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict' },
    },
  }
  const results = [await build(mergeConfig(base, config))].flat()
  return results.flatMap((result) => ('output' in result ? result.output : []))
}
