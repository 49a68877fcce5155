// Each of several children is a block. A component that looks at one has to find what was written
// there: `false` for a condition that fails, text, or a function.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { bare, contains, isCall, isJSX, isPrimitive, leaves, property } from '../syntax.ts'

const mayBuild = (leaf: t.Node) =>
  contains(leaf, (node) => isJSX(node) || t.isFunction(node)) ||
  (isCall(leaf) && !leaf.extra?.isRead && !isPrimitive(leaf))

/** A copy of `expression` in which `block` stands for each arm that may build JSX. */
function valueOf(expression: t.Expression, block: t.Identifier): t.Expression {
  const node = bare(expression)
  if (t.isConditionalExpression(node))
    return t.conditionalExpression(
      t.cloneNode(node.test),
      valueOf(node.consequent, block),
      valueOf(node.alternate, block),
    )
  if (!t.isLogicalExpression(node)) return t.cloneNode(mayBuild(node) ? block : node)
  const left = node.operator === '&&' ? t.cloneNode(node.left) : valueOf(node.left, block)
  return t.logicalExpression(node.operator, left, valueOf(node.right, block))
}

/** By index, a function from a child's block to its value, for the children where the two may differ. */
export function childValues(file: File, children: t.Expression[]): t.Expression | undefined {
  const readers = children.flatMap((child, index) => {
    const isOnlyBlock = !t.isLogicalExpression(bare(child)) && leaves(child).every(mayBuild)
    if (isOnlyBlock || t.isStringLiteral(child)) return []
    const block = file.uid('child')
    const value = valueOf(child, block)
    if (contains(value, isJSX)) return []
    return property(`${index}`, t.arrowFunctionExpression([block], value))
  })
  return readers.length ? t.objectExpression(readers) : undefined
}
