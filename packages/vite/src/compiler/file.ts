import { createHash } from 'node:crypto'
import { type NodePath, traverse, types as t } from '@babel/core'
import type { View } from './analysis/views.ts'
import type { Host } from './dom.ts'
import { bare, isMember, memberName } from './syntax.ts'

export interface Warning {
  message: string
  line: number
  column: number
}

/** One of our own, one of the module's, a component defined in a function, or anything else. */
export type TagKind = 'built-in' | 'module' | 'local' | 'variable'

/** One file under compilation, and what the passes have found out about it. */
export class File {
  readonly warnings: Warning[] = []
  /** The functions that return JSX. */
  readonly views = new Map<t.Node, View>()
  /** The `.map()` calls whose result is only ever shown. */
  readonly lists = new Set<t.Node>()
  /** The JSX, and the lists, that are kept as a value to be shown elsewhere. */
  readonly deferred = new Set<t.Node>()
  readonly tags = new Map<t.Node, TagKind>()
  /** The declarations that go right after the imports. */
  readonly preamble: t.Statement[] = []
  /** The names of the tags' wrappers among those. */
  readonly wrappers = new Map<string, string>()
  program!: NodePath<t.Program>

  private readonly helpers = new Map<string, string>()
  private readonly ignoredLines: Set<number>
  private readonly hash: string
  private places = 0

  constructor(
    readonly ast: t.File,
    readonly host: Host,
    source: string,
  ) {
    const ignores = (ast.comments ?? []).filter(({ value }) => value.includes('kairo-ignore'))
    this.ignoredLines = new Set(ignores.map(({ loc }) => loc!.end.line + 1))
    this.hash = createHash('sha256').update(source).digest('base64url').slice(0, 5)
    this.rescan()
  }

  /** Finds the scopes and bindings again, after a pass has changed them. */
  rescan(): void {
    traverse.cache.clear()
    traverse(this.ast, {
      Program: (path) => {
        this.program = path
        path.stop()
      },
    })
  }

  warn(node: t.Node, message: string): void {
    const { line = 1, column = 0 } = node.loc?.start ?? {}
    if (!this.ignoredLines.has(line)) this.warnings.push({ message, line, column })
  }

  /** A name that the file does not use. A capital makes it a valid tag. */
  uid(hint: string): t.Identifier {
    const { scope } = this.program
    let name = `${hint}$`
    for (let count = 2; this.names.has(name) || scope.hasReference(name) || scope.hasGlobal(name);)
      name = `${hint}$${count++}`
    this.names.add(name)
    return t.identifier(name)
  }
  private readonly names = new Set<string>()

  /** A call to the host's runtime. */
  call(helper: string, ...args: (t.Expression | undefined)[]): t.CallExpression {
    if (!this.helpers.has(helper)) this.helpers.set(helper, this.uid(helper).name)
    const given = args.slice(0, args.findLastIndex(Boolean) + 1)
    return t.callExpression(
      t.identifier(this.helpers.get(helper)!),
      given.map((arg) => arg ?? t.identifier('undefined')),
    )
  }

  /** A key that no other place in any file has. */
  place(): t.StringLiteral {
    return t.stringLiteral(`\0${this.hash}${this.places++}`)
  }

  /** Adds the import of the helpers, and the preamble. */
  finish(): void {
    const specifiers = [...this.helpers].map(([name, local]) =>
      t.importSpecifier(t.identifier(local), t.identifier(name)),
    )
    const source = t.stringLiteral(`@kairo/jsx/${this.host}/runtime`)
    const imports = specifiers.length ? [t.importDeclaration(specifiers, source)] : []
    const { body } = this.ast.program
    const first = body.findIndex((statement) => !t.isImportDeclaration(statement))
    body.splice(first < 0 ? body.length : first, 0, ...imports, ...this.preamble)
  }
}

/** The export that a name or `namespace.name` stands for, if it comes from a module in `from`. */
export function importedName(
  path: NodePath,
  node: t.Node,
  from = /^@kairo\/jsx$/,
): string | undefined {
  const target = bare(node)
  const isQualified = isMember(target) || t.isJSXMemberExpression(target)
  const local = isQualified ? target.object : target
  if (!t.isIdentifier(local) && !t.isJSXIdentifier(local)) return undefined
  const specifier = path.scope.getBinding(local.name)?.path
  if (!t.isImportDeclaration(specifier?.parent) || !from.test(specifier.parent.source.value))
    return undefined
  if (isQualified) {
    if (!specifier.isImportNamespaceSpecifier()) return undefined
    return t.isJSXMemberExpression(target) ? target.property.name : memberName(target)
  }
  if (!specifier.isImportSpecifier()) return undefined
  const { imported } = specifier.node
  return t.isIdentifier(imported) ? imported.name : imported.value
}
