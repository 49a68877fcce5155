// What an expression becomes where it is shown.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { bare, isInlineFunction, isJSX, isPrimitive, leaves } from '../syntax.ts'

function mapArms(
  expression: t.Expression,
  mapArm: (arm: t.Expression) => t.Expression,
): t.Expression {
  const node = bare(expression)
  if (t.isConditionalExpression(node))
    return t.conditionalExpression(
      node.test,
      mapArms(node.consequent, mapArm),
      mapArms(node.alternate, mapArm),
    )
  if (!t.isLogicalExpression(node)) return mapArm(node)
  const left = node.operator === '&&' ? node.left : mapArms(node.left, mapArm)
  return t.logicalExpression(node.operator, left, mapArms(node.right, mapArm))
}

export const hasRivalArms = (expression: t.Expression): boolean =>
  leaves(expression).filter((leaf) => !isPrimitive(leaf)).length > 1

/** An expression among the children. `hasRivals` is for one `return` of several. */
export function shown(file: File, expression: t.Expression, hasRivals = false): t.Expression {
  const isArm = hasRivals || hasRivalArms(expression)
  return mapArms(expression, (arm) =>
    isJSX(arm) || isInlineFunction(arm) || isPrimitive(arm)
      ? arm
      : file.call('show', arm, isArm ? file.place() : undefined),
  )
}

/** A component's child. A list is one child, as it is in Solid, and anything else arrives as it is. */
export const passed = (file: File, expression: t.Expression): t.Expression =>
  mapArms(expression, (arm) => (file.lists.has(arm) ? file.call('show', arm) : arm))
