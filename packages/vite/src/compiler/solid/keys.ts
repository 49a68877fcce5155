// Solid needs a row's key before it builds the row. The key's expression is lifted out of the JSX into
// a function of its own, which becomes the second argument of `.map()`.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { findAttribute, takeAttribute } from '../jsx.ts'
import {
  bare,
  type Call,
  contains,
  type InlineFunction,
  isInlineFunction,
  leaves,
  mapResults,
  resultsOf,
  walk,
} from '../syntax.ts'

function keyOf(result: t.Expression): t.Expression {
  const node = bare(result)
  if (t.isConditionalExpression(node))
    return t.conditionalExpression(node.test, keyOf(node.consequent), keyOf(node.alternate))
  if (!t.isLogicalExpression(node)) return findAttribute(node, 'key') ?? t.identifier('undefined')
  const takesRight =
    node.operator === '??'
      ? t.binaryExpression('==', node.left, t.nullLiteral())
      : node.operator === '||'
        ? t.unaryExpression('!', node.left)
        : node.left
  return t.conditionalExpression(takesRight, keyOf(node.right), t.identifier('undefined'))
}

/** Drops the declarations that the key does not need, last first. */
function prune(fn: InlineFunction): void {
  const blocks: t.BlockStatement[] = []
  walk(fn.body, (node) => void (t.isBlockStatement(node) && blocks.unshift(node)))
  for (const block of blocks) {
    for (const statement of block.body.toReversed()) {
      if (!t.isDeclaration(statement)) continue
      const names = t.getOuterBindingIdentifiers(statement)
      const isUse = (node: t.Node) => t.isIdentifier(node) && Object.hasOwn(names, node.name)
      if (!contains(fn.body, isUse, (node) => node === statement))
        block.body = block.body.filter((each) => each !== statement)
    }
  }
}

export function liftKeys(file: File): void {
  for (const list of file.lists as Set<Call>) {
    const row = bare(list.arguments[0])
    if (!isInlineFunction(row)) continue
    // A row that has to be left as written takes its list with it: rows would no longer run in order.
    if (!file.views.get(row)?.safe) {
      file.lists.delete(list)
      continue
    }
    const keyed = resultsOf(row)
      .flatMap(leaves)
      .filter((leaf) => findAttribute(leaf, 'key'))
    if (!keyed.length) continue
    const key = t.cloneNode(row)
    key.returnType = null
    key.extra = { isInline: true }
    mapResults(key, keyOf)
    prune(key)
    list.arguments.push(key)
    for (const element of keyed) takeAttribute(element as t.JSXElement, 'key')
  }
}
