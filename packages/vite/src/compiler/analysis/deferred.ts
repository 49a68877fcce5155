// JSX that is stored, or passed as a prop, must not be evaluated unless it is shown.

import { type NodePath, types as t } from '@babel/core'
import type { File } from '../file.ts'
import { contains, isCall, isJSX, isPrimitive, isReassigned, outermostArm } from '../syntax.ts'
import { isShown } from './kinds.ts'

function isStored(path: NodePath, file: File): boolean {
  const { parent, parentPath, key } = outermostArm(path)
  if (t.isJSXExpressionContainer(parent) || t.isJSXAttribute(parent)) {
    const attribute = t.isJSXAttribute(parent) ? parentPath! : parentPath!.parentPath!
    // Our own components defer their `fallback` themselves.
    return attribute.isJSXAttribute() && file.tags.get(attribute.parentPath.parent) !== 'built-in'
  }
  return (
    key === 'init' ||
    t.isArrayExpression(parent) ||
    t.isObjectProperty(parent) ||
    t.isAssignmentPattern(parent)
  )
}

/** Whether the JSX would mean something else if it were evaluated later. */
export function dependsOnTiming(path: NodePath): boolean {
  let depends = contains(
    path.node,
    (node) => /^(Await|Yield)Expression$/.test(node.type),
    t.isFunction,
  )
  path.traverse({
    Function: (inner) => inner.skip(),
    Identifier(each) {
      if (each.isReferencedIdentifier() && isReassigned(each.scope.getBinding(each.node.name)))
        depends = true
    },
  })
  return depends
}

/** `const body = props.render(item)`, which in Solid follows its arguments only where it is shown. */
function isShownCall(path: NodePath, file: File): boolean {
  const owner = path.getFunctionParent()?.node
  const isConstant = outermostArm(path).key === 'init' && !!owner && !!file.views.get(owner)?.safe
  const { node } = path
  if (file.host === 'vue' || !isConstant || !isCall(node) || isPrimitive(node)) return false
  return node.arguments.length > 0 && isShown(path, false)
}

export function findDeferred(file: File): void {
  file.program.traverse({
    Expression(path) {
      const isMarkup = isJSX(path.node) || file.lists.has(path.node) || isShownCall(path, file)
      if (isMarkup && isStored(path, file) && !dependsOnTiming(path)) file.deferred.add(path.node)
    },
  })
}
