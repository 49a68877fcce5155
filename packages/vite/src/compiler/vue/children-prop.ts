// In Vue, reading `children` evaluates them. A destructured `children` is read where it is used.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { contains, memberName, rewrite, thunk } from '../syntax.ts'

export function deferChildren(file: File): void {
  const uses = new Set<t.Node>()
  file.program.traverse({
    VariableDeclarator({ node, scope }) {
      const { id, init } = node
      if (!init?.extra?.isProp || !contains(init, (each) => memberName(each) === 'children')) return
      for (const use of scope.getBinding((id as t.Identifier).name)!.referencePaths)
        if (!use.findParent((each) => each.isTSType())) uses.add(use.node)
      node.init = thunk(init)
    },
  })
  rewrite(file.ast, (node) =>
    uses.delete(node) ? t.callExpression(node as t.Identifier, []) : undefined,
  )
}
