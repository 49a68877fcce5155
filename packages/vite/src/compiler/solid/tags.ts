// A portable component takes blocks, and a native one built JSX. Only the runtime can tell which a tag
// is, so each goes through a wrapper.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { tagExpression } from '../shared/tags.ts'
import { childrenOf, takeAttribute } from '../jsx.ts'
import {
  bare,
  constant,
  contains,
  flag,
  isCall,
  isJSX,
  isPrimitive,
  leaves,
  memberName,
  pure,
  thunk,
} from '../syntax.ts'

/** Whether reading a prop may build JSX after all, so that the component has to keep the result. */
function mayBuild(file: File, element: t.JSXElement): boolean {
  const children = childrenOf(element)
  const isUnknownCall = (node: t.Node) =>
    isCall(node) && !node.extra?.isRead && !isPrimitive(node) && !file.lists.has(node)
  if (children.length === 1 && leaves(children[0]!).some(isUnknownCall)) return true

  const helpers = new Set([...file.views.values()].map(({ name }) => name))
  function builds(node: t.Node): boolean {
    if (!isCall(node)) return isJSX(node)
    const callee = bare(node.callee)
    const name = t.isIdentifier(callee) ? callee.name : memberName(callee)
    return (
      file.views.has(node.arguments[0]!) ||
      (!!name && (helpers.has(name) || name.startsWith('render')))
    )
  }
  const isLater = (node: t.Node) => t.isFunction(node) || file.deferred.has(node)
  return element.openingElement.attributes.some((each) => contains(each, builds, isLater))
}

const pathOf = (node: t.Node): string =>
  t.isMemberExpression(node)
    ? `${pathOf(node.object)}$${pathOf(node.property)}`
    : (node as t.Identifier).name

/** The name of the element's wrapper. `bind` names one that cannot be shared by the whole module. */
export function tagName(
  file: File,
  element: t.JSXElement,
  bind: (wrapper: t.Expression) => t.Identifier,
): string {
  const variable = takeAttribute(element, '$tag')
  const keeps = mayBuild(file, element)
  if (variable) return bind(file.call('dynamic', thunk(variable), flag(keeps))).name

  const tag = tagExpression(element.openingElement.name)
  const wrapper = file.call('fixed', thunk(tag), flag(keeps))
  if (file.tags.get(element) === 'local') return bind(wrapper).name
  const key = `${pathOf(tag)} ${keeps}`
  if (!file.wrappers.has(key)) {
    const id = file.uid(pathOf(tag).replace(/^[^A-Z]/, 'T$&'))
    file.wrappers.set(key, id.name)
    file.preamble.push(constant(id, pure(wrapper)))
  }
  return file.wrappers.get(key)!
}
