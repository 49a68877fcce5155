// A setup that only names its props, as in `withKairo(({ item }) => () => …)`, can register nothing,
// and needs no scope.

import { types as t } from '@babel/core'
import { type File, importedName } from '../file.ts'
import { bare, keyName, property } from '../syntax.ts'

/** `children` is hidden from a setup, and a default may run code. */
const isPlainProp = (each: t.Node) =>
  t.isObjectProperty(each) &&
  t.isIdentifier(each.value) &&
  (keyName(each) ?? 'children') !== 'children'

const isStateless = (setup: t.Node | undefined) =>
  t.isArrowFunctionExpression(setup) &&
  !setup.async &&
  t.isArrowFunctionExpression(bare(setup.body)) &&
  setup.params.length < 2 &&
  setup.params.every((param) => t.isObjectPattern(param) && param.properties.every(isPlainProp))

export function markStatelessSetups(file: File): void {
  file.program.traverse({
    CallExpression(path) {
      const { callee, arguments: given } = path.node
      if (importedName(path, callee) !== 'withKairo' || !isStateless(bare(given[0]))) return
      const hints = (given[1] ??= t.objectExpression([]))
      if (t.isObjectExpression(hints))
        hints.properties.push(property('isStateless', t.booleanLiteral(true)))
    },
  })
}
