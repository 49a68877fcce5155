// `Array.from(items, row)` makes a list as `.map()` does, and is spelled so for the passes that follow.

import { types as t } from '@babel/core'
import { contains, isInlineFunction, isJSX, walk } from '../syntax.ts'

export function normaliseArrayFrom(ast: t.File): void {
  walk(ast, (node) => {
    if (!t.isCallExpression(node) || !t.matchesPattern(node.callee, 'Array.from')) return
    const [items, row, ...more] = node.arguments
    if (more.length || !isInlineFunction(row) || row.params.length > 2 || !contains(row, isJSX))
      return
    node.callee = t.memberExpression(t.callExpression(node.callee, [items!]), t.identifier('map'))
    node.arguments = [row]
  })
}
