// Every `ref` becomes a callback. Vue cannot assign to a variable, and Solid would assign to a prop.

import { type NodePath, types as t } from '@babel/core'
import type { File } from '../file.ts'
import { attributeName, attributeValue } from '../jsx.ts'
import { bare, isInlineFunction, rootOf } from '../syntax.ts'

function isAssignable(path: NodePath, value: t.Node): value is t.Identifier | t.MemberExpression {
  const root = rootOf(value)
  const binding = t.isIdentifier(root) ? path.scope.getBinding(root.name) : undefined
  if (t.isIdentifier(value)) return binding?.kind === 'let' || binding?.kind === 'var'
  const isPassedIn =
    binding?.kind === 'param' || t.isObjectPattern((binding?.path.node as t.VariableDeclarator)?.id)
  return t.isMemberExpression(value) && !isPassedIn
}

export function normaliseRefs(file: File): void {
  file.program.traverse({
    JSXAttribute(path) {
      if (attributeName(path.node) !== 'ref') return
      const value = bare(attributeValue(path.node))
      if (isInlineFunction(value)) return
      const element = file.uid('element')
      const copy = () => t.cloneNode(value)
      const isFunction = t.binaryExpression(
        '===',
        t.unaryExpression('typeof', copy()),
        t.stringLiteral('function'),
      )
      const otherwise = isAssignable(path, value)
        ? t.assignmentExpression('=', t.cloneNode(value), t.cloneNode(element))
        : t.identifier('undefined')
      const call = t.callExpression(value, [t.cloneNode(element)])
      const callback = t.arrowFunctionExpression(
        [element],
        t.conditionalExpression(isFunction, call, otherwise),
      )
      // Vue declares a view's variable anew on each render, so it has to be assigned each time.
      const owner =
        t.isIdentifier(value) && path.scope.getBinding(value.name)?.scope.getFunctionParent()
      if (owner && file.views.has(owner.block) && t.isAssignmentExpression(otherwise))
        callback.extra = { everyRender: true }
      path.node.value = t.jsxExpressionContainer(callback)
    },
  })
}
