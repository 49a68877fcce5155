import { parseSync, transformFromAstSync, type types as t } from '@babel/core'
import { findDeferred } from './analysis/deferred.ts'
import { checkSpellings } from './analysis/spellings.ts'
import { findViews } from './analysis/views.ts'
import type { Host } from './dom.ts'
import { File, type Warning } from './file.ts'
import { deferArguments } from './shared/arguments.ts'
import { normaliseArrayFrom } from './shared/array-from.ts'
import { convertDeclarations } from './shared/declarations.ts'
import { splitDestructuring } from './shared/destructuring.ts'
import { exposeToSolid, exposeToVue, markPure } from './shared/hot-reload.ts'
import { portableImports, PRAGMA, redirectImports } from './shared/imports.ts'
import { testOptionalLists } from './shared/optional-lists.ts'
import { convertRawText } from './shared/raw-text.ts'
import { normaliseRefs } from './shared/refs.ts'
import { markStatelessSetups } from './shared/stateless.ts'
import { classifyTags } from './shared/tags.ts'
import { normaliseText } from './shared/text.ts'
import { deriveConstants } from './solid/constants.ts'
import { readPropsFirst } from './solid/handlers.ts'
import { hideBlocks } from './solid/is-array.ts'
import { liftKeys } from './solid/keys.ts'
import { lowerForSolid } from './solid/lower.ts'
import { markStaticRenders } from './solid/static-renders.ts'
import { deferChildren } from './vue/children-prop.ts'
import { addTemplateHints } from './vue/hints.ts'
import { lowerForVue } from './vue/lower.ts'
import { memoiseRows } from './vue/rows.ts'

export interface CompileOptions {
  filename: string
  host: Host
  /** Whether the host's plugin should find the components, to reload or register them. */
  expose?: boolean
}

export interface Compiled {
  code: string
  map: object
  warnings: Warning[]
}

const ALONE = { babelrc: false, configFile: false, browserslistConfigFile: false } as const

export function parse(source: string, filename: string): t.File {
  const plugins: ('jsx' | 'typescript' | 'decorators')[] = ['decorators']
  if (/\.[cm]?tsx?$/.test(filename)) plugins.push('typescript')
  if (!/\.[cm]?ts$/.test(filename)) plugins.push('jsx')
  return parseSync(source, { ...ALONE, filename, parserOpts: { plugins } })!
}

export const isPortable = (ast: t.File): boolean =>
  portableImports(ast).length > 0 || !!ast.comments?.some(({ value }) => PRAGMA.test(value))

/** After a pass that adds or moves declarations. */
const rescan = (file: File) => file.rescan()

const ANALYSING = [findViews, checkSpellings]
const NORMALISING = [
  markStatelessSetups,
  testOptionalLists,
  rescan,
  classifyTags,
  findDeferred,
  normaliseRefs,
  deferArguments,
  convertRawText,
  convertDeclarations,
  splitDestructuring,
  rescan,
]
const FOR_VUE = [
  ...ANALYSING,
  addTemplateHints,
  ...NORMALISING,
  memoiseRows,
  deferChildren,
  lowerForVue,
]
const FOR_SOLID = [
  ...ANALYSING,
  markStaticRenders,
  liftKeys,
  hideBlocks,
  ...NORMALISING,
  readPropsFirst,
  rescan,
  deriveConstants,
  lowerForSolid,
]

/** A portable file as JSX for one host's compiler. Any other file is at most exposed to hot reload. */
export function compile(
  source: string,
  { filename, host, expose }: CompileOptions,
): Compiled | undefined {
  const ast = parse(source, filename)
  const portable = isPortable(ast)
  if (!portable && !expose) return undefined
  if (portable) for (const pass of [normaliseText, normaliseArrayFrom]) pass(ast)
  const file = new File(ast, host, source)

  for (const pass of portable ? (host === 'vue' ? FOR_VUE : FOR_SOLID) : []) pass(file)
  if (!expose) markPure(file)
  else if (host === 'vue') exposeToVue(file)
  else exposeToSolid(file, portable)
  redirectImports(file)
  file.finish()

  const options = {
    ...ALONE,
    filename,
    sourceFileName: filename,
    sourceMaps: true,
    cloneInputAst: false,
  }
  const { code, map } = transformFromAstSync(ast, source, options)!
  return { code: code!, map: map!, warnings: file.warnings.toSorted((a, b) => a.line - b.line) }
}
