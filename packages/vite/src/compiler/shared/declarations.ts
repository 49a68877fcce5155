// A function that gets wrapped has to be an expression. Declarations become constants, placed so
// that they are still defined wherever they are used.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { constant, contains, walk } from '../syntax.ts'

function toExpression(
  file: File,
  fn: t.FunctionDeclaration | t.ObjectMethod,
): t.FunctionExpression {
  const expression = t.inherits(
    t.functionExpression(null, fn.params, fn.body, fn.generator, fn.async),
    fn,
  )
  const view = file.views.get(fn)
  if (view) file.views.set(expression, view)
  file.views.delete(fn)
  return expression
}

const isWrapped = (file: File, node: t.Node) => {
  const view = file.views.get(node)
  return view?.kind === 'component' || (!!view?.live && file.host !== 'vue')
}

const declared = (statement: t.Statement) =>
  t.isExportNamedDeclaration(statement) || t.isExportDefaultDeclaration(statement)
    ? statement.declaration
    : statement

/** Moves the chosen declarations up to just before the first statement that could reach them. */
function convert(
  file: File,
  body: t.Statement[],
  chosen: (fn: t.Node) => boolean,
  toTop: boolean,
): void {
  for (const statement of [...body]) {
    const fn = declared(statement)
    if (!t.isFunctionDeclaration(fn) || !chosen(fn)) continue
    const expression = toExpression(file, fn)
    if (!fn.id) {
      ;(statement as t.ExportDefaultDeclaration).declaration = expression
      continue
    }
    const { name } = fn.id
    const declaration = constant(t.identifier(name), expression)
    const isDefault = t.isExportDefaultDeclaration(statement)
    const index = body.indexOf(statement)
    body.splice(index, 1, ...(isDefault ? [t.exportDefaultDeclaration(t.identifier(name))] : []))
    const mentions = (each: t.Node) =>
      contains(each, (node) => 'name' in node && node.name === name)
    const first = body.findIndex((each) => (toTop ? !t.isImportDeclaration(each) : mentions(each)))
    const moved = t.isExportNamedDeclaration(statement)
      ? t.exportNamedDeclaration(declaration)
      : declaration
    body.splice(first < 0 ? index : Math.min(first, index), 0, moved)

    const isOverload = (each: t.Statement) => {
      const signature = declared(each)
      return t.isTSDeclareFunction(signature) && signature.id?.name === name
    }
    body.splice(0, body.length, ...body.filter((each) => !isOverload(each)))
  }
}

export function convertDeclarations(file: File): void {
  walk(file.ast, (node) => {
    if (t.isProgram(node) || t.isBlockStatement(node))
      convert(file, node.body, (fn) => isWrapped(file, fn), true)
    if (t.isObjectExpression(node)) {
      node.properties = node.properties.map((each) =>
        t.isObjectMethod(each) && isWrapped(file, each)
          ? t.objectProperty(each.key, toExpression(file, each), each.computed)
          : each,
      )
    }
    // In Solid, a closure over a view's constants is made again when they change.
    if (file.host !== 'vue' && file.views.get(node)?.safe) {
      const { body } = node as t.Function
      if (t.isBlockStatement(body)) convert(file, body.body, (fn) => !file.views.has(fn), false)
    }
  })
}
