// What is made once for all hosts: the types, the style sheet, and the entry under the bare name.

import { rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import { type Declarations, emitDeclarations, writeDeclarations } from './declarations.ts'
import { HOSTS } from './environments.ts'
import { readManifest } from './manifest.ts'

/** The bare name leads here only when kairo() is not there to choose a host's entry. */
async function writeBareEntry(root: string, exports: string[]): Promise<void> {
  const { name } = readManifest(root)
  const message = `Import '${name}/vue', '${name}/solid' or '${name}/solid-v1'. To import '${name}' itself, add kairo() from @kairo/vite to your Vite plugins.`
  const names = exports.map((each) => `missing as ${each}`).join(', ')
  await writeFile(
    join(root, 'dist/index.js'),
    `throw new Error(${JSON.stringify(message)})\nlet missing\nexport { ${names} }\n`,
  )
  const types = exports.includes('default') ? ['*', '{ default }'] : ['*']
  await writeFile(
    join(root, 'dist/index.d.ts'),
    types.map((each) => `export ${each} from './types/index.js'\n`).join(''),
  )
}

/** They are written along with Vue's entry, so that `--watch` keeps them current. */
export function sharedFiles(): Plugin {
  let declarations: Declarations
  return {
    name: 'kairo:library-files',
    apply: 'build',
    applyToEnvironment: ({ name }) => name in HOSTS,
    async buildStart() {
      const { name, config } = this.environment
      if (name !== 'vue') return
      // A file of types is in no bundle.
      this.addWatchFile(join(config.root, 'src'))
      declarations = await emitDeclarations(config.root)
    },
    async writeBundle({ dir }, bundle) {
      const { name, config } = this.environment
      const styles = join(dir!, 'style.css')
      if (name !== 'vue') return rm(styles, { force: true })
      if (bundle['style.css']) await rename(styles, join(config.root, 'dist/style.css'))
      for (const host of [undefined, ...Object.values(HOSTS)])
        await writeDeclarations(config.root, declarations, host)
      await writeBareEntry(config.root, (bundle['index.js'] as Rolldown.OutputChunk).exports)
    },
  }
}
