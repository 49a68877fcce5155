import { readFileSync, writeFileSync } from 'node:fs'

/**
 * kairo 0.4.0 leaves its types out of its `exports` map. This writes the engine's declarations,
 * less what only the engine exports, as a stand-in for them.
 */
export function writeKairoTypes(path) {
  const engine = new URL('index.d.ts', import.meta.resolve('@kairo/engine'))
  const declarations = readFileSync(engine, 'utf8')
    .replace(/^import .*\n/gm, '')
    .replace(/^(export )?declare /gm, '$1')
    .replace('Token as InjectToken, ', '')
  writeFileSync(
    path,
    `// A pattern applies only when the installed kairo has no types of its own. A plain name would hide them.
declare module 'kair*o' {
${declarations}}
`,
  )
}
