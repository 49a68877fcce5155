// `items?.map(row)` becomes a list, which is never `undefined`. Where `??`, `||` or a component could
// tell, the test is written out.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { childrenOf, elementName } from '../jsx.ts'
import { type Call, contains, isJSX, rewrite } from '../syntax.ts'

export function testOptionalLists(file: File): void {
  const untested = new Set([...file.lists].filter((list) => t.isOptionalCallExpression(list)))
  rewrite(file.ast, (node) => {
    if (isJSX(node) && elementName(node))
      for (const child of childrenOf(node)) untested.delete(child as t.OptionalCallExpression)
    if (!untested.delete(node as t.OptionalCallExpression)) return undefined
    const items = ((node as Call).callee as t.MemberExpression).object as t.Expression
    if (contains(items, isJSX)) return undefined
    const isThere = t.binaryExpression('!=', t.cloneNode(items), t.nullLiteral())
    return t.conditionalExpression(isThere, node as Call, t.identifier('undefined'))
  })
}
