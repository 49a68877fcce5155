// Solid rebuilds an arm whenever anything that its condition read changes. A memo around each condition
// makes that happen only when another arm is taken.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { bare, isJSX, isPrimitive, leaves, mayRead, thunk, walk } from '../syntax.ts'

export const stableTest = (file: File, test: t.Expression): t.Expression =>
  mayRead(test) ? file.call('test', thunk(test)) : test

const isBoolean = (node: t.Node): boolean =>
  t.isLogicalExpression(node)
    ? isBoolean(node.left) && isBoolean(node.right)
    : t.isUnaryExpression(node, { operator: '!' }) ||
      (t.isBinaryExpression(node) && /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator))

/** Arithmetic with no number or string in sight. Solid cannot show a bigint. */
const mayBeBigInt = (node: t.Node): boolean =>
  t.isBinaryExpression(node)
    ? !isBoolean(node) && mayBeBigInt(node.left) && mayBeBigInt(node.right)
    : t.isUnaryExpression(node, { operator: '-' })
      ? mayBeBigInt(node.argument)
      : t.isBigIntLiteral(node) || !isPrimitive(node)

export const holdsMarkup = (file: File, node: t.Node): boolean =>
  leaves(node).some((leaf) => isJSX(leaf) || file.lists.has(leaf) || file.deferred.has(leaf))

/** Maps the arms of an expression, and the conditions that choose between them. */
export function mapArms(
  file: File,
  expression: t.Expression,
  mapArm: (arm: t.Expression) => t.Expression,
  mapTest = (test: t.Expression) => stableTest(file, test),
): t.Expression {
  const node = bare(expression)
  const inner = (arm: t.Expression) => mapArms(file, arm, mapArm, mapTest)
  const isText = isPrimitive(node) && !leaves(node).some(mayBeBigInt)
  if (isText && !t.isLogicalExpression(node, { operator: '&&' })) return expression
  if (t.isConditionalExpression(node))
    return t.conditionalExpression(
      mapTest(node.test),
      inner(node.consequent),
      inner(node.alternate),
    )
  if (!t.isLogicalExpression(node)) return mapArm(node)

  const { left, operator, right } = node
  if (operator === '&&') {
    // As `?:`, since Solid 1 would turn a 0 on the left into `false`.
    const otherwise = isBoolean(left) ? t.booleanLiteral(false) : t.cloneNode(left)
    return t.conditionalExpression(mapTest(left), inner(right), otherwise)
  }
  if (!holdsMarkup(file, node)) return mapArm(node)
  const first = holdsMarkup(file, left)
    ? mapArms(file, left, mapArm)
    : mapArm(mayRead(left) ? file.call('stable', thunk(left)) : left)
  return t.logicalExpression(operator, first, mapArms(file, right, mapArm))
}

/** Switches on which statements run, so that values that share a case share its elements. */
function stabiliseSwitch(file: File, statement: t.SwitchStatement): void {
  let group = 0
  const finder = statement.cases.map(({ test, consequent }) =>
    t.switchCase(test, [t.returnStatement(t.numericLiteral(consequent.length ? group++ : group))]),
  )
  const find = t.blockStatement([t.switchStatement(statement.discriminant, finder)])
  statement.discriminant = file.call('stable', thunk(find))
  statement.cases = statement.cases
    .filter(({ consequent }) => consequent.length)
    .map(({ consequent }, index) => t.switchCase(t.numericLiteral(index), consequent))
}

/** `if (a) { if (b) … }` as one condition, so that what follows is reached in one way only. */
function joinNested(outer: t.IfStatement): t.Expression {
  const { consequent } = outer
  const [inner, ...more] = t.isBlockStatement(consequent) ? consequent.body : [consequent]
  if (outer.alternate || more.length || !t.isIfStatement(inner) || inner.alternate)
    return outer.test
  const test = t.logicalExpression('&&', outer.test, joinNested(inner))
  outer.consequent = inner.consequent
  return test
}

export function stabiliseStatements(file: File, fn: t.Function): void {
  walk(fn.body, (node) => {
    if (t.isIfStatement(node)) node.test = stableTest(file, joinNested(node))
    if (t.isSwitchStatement(node)) stabiliseSwitch(file, node)
    return !t.isExpression(node) && !t.isFunction(node)
  })
}
