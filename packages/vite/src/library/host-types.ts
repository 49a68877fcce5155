// Turns a declaration file that was written against `@kairo/jsx` into one for a host.

import { parseSync, types as t } from '@babel/core'
import type { Host } from '../index.ts'

type Edit = [node: t.Node, text: string]
type Signature = t.TSDeclareFunction | t.TSFunctionType

/** `any` is what TypeScript infers for portable JSX. */
const RENDERED = /^(any|(.*\.)?(JSX\.Element|Children))( \| (null|undefined))*$/

function parse(source: string): t.File {
  return parseSync(source, {
    babelrc: false,
    configFile: false,
    parserOpts: { plugins: [['typescript', { dts: true }]], errorRecovery: true },
  })!
}

function applyEdits(source: string, edits: Edit[]): string {
  return edits
    .toSorted(([a], [b]) => b.start! - a.start!)
    .reduce(
      (text, [node, next]) => text.slice(0, node.start!) + next + text.slice(node.end!),
      source,
    )
}

/** Replaces each module specifier by what `rename` gives for it. */
export function renameImports(source: string, rename: (specifier: string) => string): string {
  const edits: Edit[] = []
  t.traverseFast(parse(source), (node) => {
    const from = t.isTSImportType(node) ? node.argument : 'source' in node && node.source
    if (from && t.isStringLiteral(from)) edits.push([from, JSON.stringify(rename(from.value))])
  })
  return applyEdits(source, edits)
}

/**
 * Gives plain and generic components the host's `Component` type, as the others have. A template
 * would see no slots on a function type.
 */
export function retypeComponents(source: string, host: Host): string {
  const text = (node: t.Node | null | undefined) =>
    node ? source.slice(node.start!, node.end!) : ''
  const annotation = (node: t.Node | null | undefined) =>
    t.isTSTypeAnnotation(node) ? text(node.typeAnnotation) : ''

  function componentType(name: string, signature: Signature): string | undefined {
    const [params, returned] = t.isTSFunctionType(signature)
      ? [signature.parameters, signature.typeAnnotation]
      : [signature.params, signature.returnType]
    if (!/^[A-Z]/.test(name) || params.length > 1 || !RENDERED.test(annotation(returned))) return
    const props = annotation((params[0] as t.Identifier | undefined)?.typeAnnotation) || '{}'
    const generics = text(signature.typeParameters)
    const component = `import("@kairo/jsx").Component<${props}>`
    if (!generics) return component
    // vue-tsc infers a component's type arguments from its constructor's parameter.
    return host === 'vue'
      ? `new ${generics}(props: Partial<${props}>) => InstanceType<${component}>`
      : `${generics}(props: ${props}) => ReturnType<${component}>`
  }

  const statements = parse(source).program.body
  const declared = (statement: t.Statement) =>
    ('declaration' in statement && statement.declaration) || statement
  // A constant cannot be overloaded, or merge with a namespace.
  const isMerged = (name: string) =>
    statements
      .map(declared)
      .filter((node) => t.isTSDeclareFunction(node) || t.isTSModuleDeclaration(node))
      .filter(({ id }) => t.isIdentifier(id, { name })).length > 1

  const edits: Edit[] = []
  for (const statement of statements) {
    const node = declared(statement)
    if (t.isTSDeclareFunction(node)) {
      const name = node.id?.name ?? 'Default'
      const type = !isMerged(name) && componentType(name, node)
      if (!type) continue
      const constant = `declare const ${name}: ${type};`
      if (!t.isExportDefaultDeclaration(statement)) edits.push([node, constant])
      else edits.push([statement, `${constant}\nexport default ${name};`])
    }
    for (const { id } of t.isVariableDeclaration(node) ? node.declarations : []) {
      if (!t.isIdentifier(id) || !t.isTSTypeAnnotation(id.typeAnnotation)) continue
      const signature = id.typeAnnotation.typeAnnotation
      // TypeScript declares a default export as `_default`.
      const name = id.name.replace(/^_default$/, 'Default')
      const type = t.isTSFunctionType(signature) && componentType(name, signature)
      if (type) edits.push([signature, type])
    }
  }
  return applyEdits(source, edits)
}
