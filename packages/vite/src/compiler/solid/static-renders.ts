// A render function that reads nothing at its top never runs again, and needs no memo around it.

import { types as t } from '@babel/core'
import { type File, importedName } from '../file.ts'
import { bare, isInlineFunction, leaves, property, resultsOf } from '../syntax.ts'

export function markStaticRenders(file: File): void {
  file.program.traverse({
    CallExpression(path) {
      const { node } = path
      const setup = bare(node.arguments[0])
      if (importedName(path, node.callee) !== 'withKairo' || !isInlineFunction(setup)) return
      const renders = resultsOf(setup).flatMap(leaves)
      if (renders.length && renders.every((render) => file.views.get(render)?.isStatic))
        node.arguments[1] = t.objectExpression([property('isStatic', t.booleanLiteral(true))])
    },
  })
}
