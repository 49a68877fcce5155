// JSX that is handed to a function, as in `toast(<b>{input.value}</b>)`, is shown later and elsewhere.
// It is built there. From a handler it keeps the values that it had at the call. From a module, a
// setup or a view it follows what it reads, as JSX in a constant does.

import { type NodePath, types as t } from '@babel/core'
import { dependsOnTiming } from '../analysis/deferred.ts'
import { isSetup } from '../analysis/kinds.ts'
import type { File } from '../file.ts'
import { attributeName, attributeValue, childrenOf } from '../jsx.ts'
import {
  asChild,
  type Call,
  isCall,
  isJSX,
  type JSX,
  leaves,
  memberName,
  outermostArm,
  rewrite,
} from '../syntax.ts'

/** The call that `path` is an argument of, by itself or in an object or an array. */
function callOf(path: NodePath): NodePath<Call> | undefined {
  const { parent, parentPath, listKey } = outermostArm(path)
  if (isCall(parent)) return listKey === 'arguments' ? (parentPath as NodePath<Call>) : undefined
  const isData =
    t.isArrayExpression(parent) || t.isObjectExpression(parent) || t.isObjectProperty(parent)
  return isData ? callOf(parentPath!) : undefined
}

/** Whether a call is made for its effect. Any other may be part of a render, as `frame(<p />)` is. */
function isAction(call: NodePath<Call>, fn: NodePath<t.Function>): boolean {
  const { callee } = call.node
  const holder = outermostArm(fn).parentPath?.parent
  return (
    fn.node.async ||
    t.isExpressionStatement(outermostArm(call).parent) ||
    /^set[A-Z]/.test(t.isIdentifier(callee) ? callee.name : (memberName(callee) ?? '')) ||
    (t.isJSXAttribute(holder) && /^on[A-Z:]/.test(attributeName(holder)))
  )
}

/** `<b>{a.b}</b>` as `((value) => <b>{value}</b>)(a.b)`, with the JSX deferred. */
function snapshot(file: File, root: JSX): t.Expression {
  const names: t.Identifier[] = []
  const values: t.Expression[] = []

  function take(expression: t.Expression): t.Expression {
    if (file.deferred.has(expression) || t.isFunction(expression)) return expression
    if (isJSX(expression)) return visit(expression)
    if (file.lists.has(expression)) {
      const callee = (expression as Call).callee as t.MemberExpression
      callee.object = take(callee.object as t.Expression)
      return expression
    }
    if (t.isStringLiteral(expression)) return expression
    const arms = new Set<t.Node>(leaves(expression).filter((arm) => !file.deferred.has(arm)))
    const value = rewrite(expression, (node) =>
      arms.delete(node) && isJSX(node) ? snapshot(file, node) : undefined,
    )
    values.push(value as t.Expression)
    names.push(file.uid('value'))
    return t.cloneNode(names.at(-1)!)
  }

  function visit(node: JSX): JSX {
    // A component's content waits until it is shown, here as anywhere.
    const isComponent = file.tags.has(node)
    const waits =
      file.tags.get(node) === 'built-in' ? /^(children|fallback|ref)$/ : /^(children|ref)$/
    for (const each of t.isJSXElement(node) ? node.openingElement.attributes : []) {
      if (t.isJSXSpreadAttribute(each)) each.argument = take(each.argument)
      else if (t.isJSXExpressionContainer(each.value) && !waits.test(attributeName(each)))
        each.value.expression = take(attributeValue(each))
    }
    if (!isComponent) node.children = childrenOf(node).map(take).map(asChild)
    return node
  }

  file.deferred.add(visit(root))
  return t.callExpression(t.arrowFunctionExpression(names, root), values)
}

export function deferArguments(file: File): void {
  const found = new Set<t.Node>()
  file.program.traverse({
    'JSXElement|JSXFragment'(path: NodePath) {
      const call = callOf(path)
      if (!call) return
      const fn = path.getFunctionParent()
      const view = fn && file.views.get(fn.node)
      if (!fn || view || isSetup(fn)) {
        if (view?.safe !== false && !dependsOnTiming(path)) file.deferred.add(path.node)
        return
      }
      // Vue's own JSX holds its values already.
      const isLate = file.host !== 'vue' || file.deferred.has(path.node)
      if (isLate && isAction(call, fn)) found.add(path.node)
    },
  })
  rewrite(file.ast, (node) => (found.delete(node) ? snapshot(file, node as JSX) : undefined))
}
