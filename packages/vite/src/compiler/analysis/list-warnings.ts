import { type NodePath, types as t } from '@babel/core'
import type { File } from '../file.ts'
import { findAttribute } from '../jsx.ts'
import {
  bare,
  type Call,
  isCall,
  isInlineFunction,
  isMember,
  leaves,
  memberName,
  resultsOf,
} from '../syntax.ts'
import { callbackOf, isMarkup, isShown, returnsMarkup } from './kinds.ts'

const hasKey = (node: t.Node | undefined) =>
  t.isFunction(node) &&
  resultsOf(node)
    .flatMap(leaves)
    .some((leaf) => findAttribute(leaf, 'key'))

/** Solid's rows follow a key only where the compiler sees both it and the list. */
export function checkKeys(file: File, call: NodePath<Call>): void {
  const { callee, arguments: args } = call.node
  const isRearranged = isMember(callee) && isMarkup(bare(callee.object))
  const isFlattened = /^(flatMap|reduce)$/.test(memberName(callee) ?? '') && returnsMarkup(args[0])
  if ((isRearranged || isFlattened) && isShown(call, true))
    return file.warn(
      call.node,
      `Solid rebuilds every element that .${memberName(callee)}() returns, each time. Apply it to the data, and end with .map(). For a few elements, write them as children, with && for those that may be absent.`,
    )
  const callback = callbackOf(call.node)
  if (!callback) return
  const items = bare((callee as t.MemberExpression).object)
  const isBuilt = t.isCallExpression(items) || t.isNewExpression(items)
  if (isBuilt && t.isIdentifier(items.callee, { name: 'Array' }) && items.arguments.length === 1)
    file.warn(
      items,
      '.map() skips the holes of Array(n), but Solid shows a row for each. Write Array.from({ length: n }, row).',
    )
  if (!file.lists.has(call.node)) {
    if (hasKey(callback) && call.key !== 'object')
      file.warn(
        call.node,
        'This list is used as a value, so Solid rebuilds its rows whatever their keys. Write the .map() among the children, or use <For each by>.',
      )
    return
  }
  const results = isInlineFunction(callback) ? resultsOf(callback).flatMap(leaves) : []
  const helpers = [callback, ...results.filter(isCall).map(({ callee }) => callee)]
  for (const helper of helpers.filter((each) => t.isIdentifier(each))) {
    const declared = call.scope.getBinding(helper.name)?.path.node
    if (hasKey(t.isVariableDeclarator(declared) ? (declared.init ?? undefined) : declared))
      file.warn(
        helper,
        `The key inside ${helper.name}() cannot order this list in Solid. Write the keyed element in the .map() itself, or use <For each by>.`,
      )
  }
}
