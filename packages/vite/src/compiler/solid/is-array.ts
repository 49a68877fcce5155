// JSX held as a value is an array in Solid, which `Array.isArray(children)` must not give away.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { rewrite } from '../syntax.ts'

export function hideBlocks(file: File): void {
  rewrite(file.ast, (node) =>
    t.isCallExpression(node) && t.matchesPattern(node.callee, 'Array.isArray')
      ? file.call('isArray', node.arguments[0] as t.Expression)
      : undefined,
  )
}
