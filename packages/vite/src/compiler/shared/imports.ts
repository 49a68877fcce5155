// `@kairo/jsx` becomes the host's entry, which resolves with no plugin.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { walk } from '../syntax.ts'

function sourceOf(node: t.Node): t.Node | null | undefined {
  if (t.isCallExpression(node)) return t.isImport(node.callee) ? node.arguments[0] : undefined
  return 'source' in node ? node.source : undefined
}

/** The strings in a file that import `@kairo/jsx`. */
export function portableImports(ast: t.File): t.StringLiteral[] {
  const found: t.StringLiteral[] = []
  walk(ast, (node) => {
    const source = sourceOf(node)
    if (t.isStringLiteral(source, { value: '@kairo/jsx' })) found.push(source)
  })
  return found
}

export const PRAGMA = /@jsxImportSource\s+@kairo\/jsx\b/

export function redirectImports(file: File): void {
  for (const source of portableImports(file.ast)) {
    source.value = `@kairo/jsx/${file.host}`
    delete source.extra
  }
  // The pragma is for TypeScript. A bundler would take it as an order to compile the JSX.
  for (const comment of file.ast.comments ?? []) comment.value = comment.value.replace(PRAGMA, '')
}
