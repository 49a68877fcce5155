// What an expression becomes where it is shown, and where it is handed on as a value.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import {
  bare,
  type Call,
  fragment,
  isCall,
  isInlineFunction,
  isJSX,
  isMember,
  mayRead,
  rootOf,
  thunk,
} from '../syntax.ts'
import { mapArms } from './branches.ts'

/** `.map()` would rebuild every row, so it becomes a keyed list. */
function list(file: File, call: Call): t.Expression {
  const [row, key] = call.arguments as t.Expression[]
  const { object, optional } = call.callee as t.OptionalMemberExpression
  const isOptional = optional || t.isOptionalCallExpression(call)
  const items = isOptional ? t.logicalExpression('??', object, t.arrayExpression()) : object
  const view = file.views.get(bare(row!))
  const isStatic = view?.live && view.isStatic ? t.booleanLiteral(true) : undefined
  return t.inherits(file.call('map', thunk(items), row, key, isStatic), call)
}

/** A render prop would be called again for each new argument, so it is handed accessors instead. */
function liveCall(file: File, call: Call): t.Expression | undefined {
  const callee = bare(call.callee) as t.Expression
  const args = t.arrayExpression(call.arguments as t.Expression[])
  const isPath = (node: t.Node): boolean =>
    isMember(node) ? isPath(bare(node.object)) : t.isIdentifier(node) || !!node.extra?.isRead
  if (!mayRead(args) || !isPath(callee) || t.isSuper(rootOf(callee))) return undefined
  const self = isMember(callee) ? (t.cloneNode(callee.object) as t.Expression) : undefined
  const result = t.inherits(file.call('call', callee, thunk(args), self), call)
  if (!t.isOptionalCallExpression(call)) return result
  const isThere = t.binaryExpression('!=', t.cloneNode(callee), t.nullLiteral())
  return t.conditionalExpression(isThere, result, t.identifier('undefined'))
}

function shownArm(file: File, arm: t.Expression): t.Expression {
  if (isJSX(arm) || isInlineFunction(arm)) return arm
  if (file.lists.has(arm)) return list(file, arm as Call)
  return (isCall(arm) && liveCall(file, arm)) || file.call('show', arm)
}

/** An expression among the children. Solid's compiler gives the conditions there their memos. */
export const hole = (file: File, expression: t.Expression): t.Expression =>
  mapArms(
    file,
    expression,
    (arm) => shownArm(file, arm),
    (test) => test,
  )

/** What a view returns. */
export const result = (file: File, expression: t.Expression): t.Expression =>
  mapArms(file, expression, (arm) => shownArm(file, arm))

/** JSX, or any expression, as a value that is built where it is shown. */
export function block(file: File, content: t.Expression): t.Expression {
  file.deferred.delete(content)
  return file.call('block', thunk(isJSX(content) ? content : fragment(content)))
}

/** A prop, or a constant. */
export const value = (file: File, expression: t.Expression): t.Expression =>
  mapArms(file, expression, (arm) => arm)
