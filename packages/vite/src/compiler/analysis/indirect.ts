// A component need not have its JSX right after `return`. If it went unnoticed, Solid would run it once.

import { type NodePath, types as t } from '@babel/core'
import { bare, isCall, isJSX, isMember, leaves, resultsOf } from '../syntax.ts'

/** What the variable `node` is given, or `node` if it is no variable. */
function valuesOf(node: t.Node, fn: NodePath): t.Node[] {
  if (!t.isIdentifier(node)) return [node]
  const binding = fn.scope.getBinding(node.name)
  return [binding?.path, ...(binding?.constantViolations ?? [])].flatMap((path) => {
    const given = path?.node
    if (t.isVariableDeclarator(given)) return t.isIdentifier(given.id) ? (given.init ?? []) : []
    return t.isAssignmentExpression(given) ? given.right : t.isFunction(given) ? given : []
  })
}

/** Whether `fn` returns JSX by way of a variable, a lookup, a helper, or a call that is given some. */
export function returnsMarkupIndirectly(
  fn: NodePath<t.Function>,
  isMarkup: (node: t.Node) => boolean,
): boolean {
  const seen = new Set<t.Node>()
  const sources = (node: t.Node) => valuesOf(bare(node), fn).map(bare)
  const entries = (node: t.Node) =>
    t.isObjectExpression(node)
      ? node.properties.flatMap((each) => (t.isObjectProperty(each) ? each.value : []))
      : []

  const gives = (expression: t.Node): boolean =>
    leaves(expression).some((leaf) => {
      if (seen.has(leaf)) return false
      seen.add(leaf)
      // An array or an object of JSX may be data.
      if (isMarkup(leaf)) return !t.isArrayExpression(leaf)
      if (t.isIdentifier(leaf)) return sources(leaf).some(gives)
      if (isMember(leaf)) return leaf.computed && sources(leaf.object).flatMap(entries).some(gives)
      if (!isCall(leaf)) return false
      const helpers = sources(leaf.callee).filter((each) => t.isFunction(each))
      return leaf.arguments.some(isJSX) || helpers.flatMap(resultsOf).some(gives)
    })
  return resultsOf(fn.node).some(gives)
}
