// What an expression becomes where it is shown, and where it is handed on as a value.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { fragment } from '../jsx.ts'
import {
  bare,
  type Call,
  flag,
  isCall,
  isInlineFunction,
  isJSX,
  isMember,
  isPrimitive,
  leaves,
  mayRead,
  memberName,
  rootOf,
  thunk,
} from '../syntax.ts'
import { Bindings } from './bindings.ts'
import { mapArms, stableTest } from './branches.ts'

/** `.map()` would rebuild every row, so it becomes a keyed list. */
function list(file: File, call: Call): t.Expression {
  const [row, key] = call.arguments as t.Expression[]
  const { object, optional } = call.callee as t.OptionalMemberExpression
  const isOptional = optional || t.isOptionalCallExpression(call)
  const items = isOptional ? t.logicalExpression('??', object, t.arrayExpression()) : object
  const view = file.views.get(bare(row!))
  const isStatic = flag(view?.live && view.isStatic)
  return t.inherits(file.call('map', thunk(items), row, key, isStatic), call)
}

/** A render prop would be called again for each new argument, so it is handed accessors instead. */
function liveCall(file: File, call: Call, helper: 'call' | 'pass'): t.Expression | undefined {
  const callee = bare(call.callee) as t.Expression
  const args = t.arrayExpression(call.arguments as t.Expression[])
  const isPath = (node: t.Node): boolean =>
    isMember(node) ? isPath(bare(node.object)) : t.isIdentifier(node) || !!node.extra?.isRead
  const isOfLiveObject = isMember(callee) && !!rootOf(callee).extra?.isRead
  if (!(mayRead(args) || isOfLiveObject) || !isPath(callee) || t.isSuper(rootOf(callee)))
    return undefined
  const self = isMember(callee) ? thunk(t.cloneNode(callee.object) as t.Expression) : undefined
  const result = t.inherits(file.call(helper, steady(file, callee), thunk(args), self), call)
  if (!t.isOptionalCallExpression(call)) return result
  const isThere = t.binaryExpression('!=', t.cloneNode(callee), t.nullLiteral())
  return t.conditionalExpression(stableTest(file, isThere), result, t.identifier('undefined'))
}

/** `tab.value.content` is read again for each new tab, though it may be the same content. */
function steady(file: File, arm: t.Expression): t.Expression {
  const isDeep =
    isMember(arm) && memberName(arm) !== 'value' && (mayRead(arm.object) || mayRead(arm.property))
  return isDeep ? file.call('member', thunk(arm)) : arm
}

function shownArm(file: File, arm: t.Expression, staysValue?: boolean): t.Expression {
  if (isJSX(arm) || isInlineFunction(arm)) return arm
  if (file.lists.has(arm)) return list(file, arm as Call)
  if (t.isArrayExpression(arm) && arm.elements.every((each) => t.isExpression(each))) {
    for (const each of arm.elements.flatMap(leaves)) file.deferred.delete(each)
    return fragment(...arm.elements)
  }
  // The expression gets a memo of its own, outside which its JSX is made once.
  const outside = new Bindings(file)
  const inside = staysValue ? arm : outside.hoist(arm)
  if (outside.size) return outside.around(fragment(inside))
  return (isCall(arm) && liveCall(file, arm, 'call')) || file.call('show', steady(file, arm))
}

/** In `render(item) ?? <Default />`, the call is tested before it is shown. */
function passTestedCalls(file: File, expression: t.Expression): t.Expression {
  const node = bare(expression)
  if (t.isConditionalExpression(node))
    for (const arm of [node.consequent, node.alternate]) passTestedCalls(file, arm)
  if (!t.isLogicalExpression(node)) return expression
  passTestedCalls(file, node.right)
  if (node.operator === '&&') return expression
  const left = bare(passTestedCalls(file, node.left))
  if (isCall(left) && !isPrimitive(left) && !file.lists.has(left))
    node.left = liveCall(file, left, 'pass') ?? left
  return expression
}

/** An expression among the children. Solid's compiler gives the conditions there their memos. */
export const hole = (file: File, expression: t.Expression): t.Expression =>
  mapArms(
    file,
    passTestedCalls(file, expression),
    (arm) => shownArm(file, arm),
    (test) => test,
  )

/**
 * The same, in an element. Solid 1.9 runs an element's holes after every memo, so a memo inside a
 * branch that is going would meet the values that its condition rules out. A memo has to own the branch.
 */
export function elementHole(file: File, expression: t.Expression): t.Expression {
  const node = bare(expression)
  if (file.host !== 'solid-v1' || isPrimitive(node)) return hole(file, expression)
  const mayBeProp = isMember(node)
    ? t.isIdentifier(node.object) && !node.computed && memberName(node) !== 'value'
    : node.extra?.isRead
  if (mayBeProp) return file.call('showProp', thunk(node as t.Expression))
  if (t.isConditionalExpression(node) || t.isLogicalExpression(node))
    return file.call('stable', thunk(result(file, expression, false)))
  return hole(file, expression)
}

/** What a view returns. A helper's caller may go on to use an array, or the result of a call. */
export const result = (file: File, expression: t.Expression, isHelper: boolean): t.Expression =>
  mapArms(file, passTestedCalls(file, expression), (arm) =>
    shownArm(file, arm, isHelper && (isCall(arm) || t.isArrayExpression(arm))),
  )

/** A component's only child. */
export const onlyChild = (file: File, expression: t.Expression): t.Expression =>
  mapArms(file, expression, (arm) =>
    file.deferred.has(arm)
      ? arm
      : (isCall(arm) && liveCall(file, arm, 'pass')) || steady(file, arm),
  )

/** A prop, or a constant. */
export const value = (file: File, expression: t.Expression): t.Expression =>
  mapArms(file, expression, (arm) => arm)
