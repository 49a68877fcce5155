// An element becomes a call that makes its vnode, with nothing left for Vue to normalise.

import { types as t } from '@babel/core'
import { inVue } from '../dom.ts'
import type { File } from '../file.ts'
import { convertAttributes, isForeign, needsRuntime } from '../shared/attributes.ts'
import { takeChildren } from '../shared/children.ts'
import {
  attribute,
  attributeName,
  findAttribute,
  namedAttributes,
  takeAttribute,
  withChildren,
} from '../jsx.ts'
import { bare, flag, isInlineFunction, isJSX, isText } from '../syntax.ts'
import { shown } from './expressions.ts'
import { mergeAttributes } from './spreads.ts'

/** Vue warns of a listener that is `false`. */
const orNothing = (handler: t.Expression) =>
  isInlineFunction(bare(handler))
    ? handler
    : t.logicalExpression('||', handler, t.identifier('undefined'))

export function lowerElement(
  file: File,
  element: t.JSXElement,
  tag: string,
  key: t.Expression | undefined,
  keys: Map<t.Node, t.Expression>,
): t.Expression {
  const { openingElement: opening } = element
  const written = takeChildren(element)
  const children = written.map((child) => shown(file, child))
  if (needsRuntime(element, tag, inVue)) {
    const list = children.length ? t.arrayExpression(children) : undefined
    const props = mergeAttributes(file, opening.attributes)
    const ref = findAttribute(element, 'ref')
    const everyRender = flag(ref?.extra?.everyRender)
    return file.call('element', t.stringLiteral(tag), props, list, key, everyRender)
  }

  const ref = takeAttribute(element, 'ref')
  convertAttributes(file, element, tag, inVue, orNothing)
  if (key) opening.attributes.push(attribute('key', key))
  if (ref) opening.attributes.push(attribute('onVnodeMounted', file.call('ref', ref)))
  if (ref?.extra?.everyRender)
    opening.attributes.push(attribute('onVnodeUpdated', file.call('ref', t.cloneNode(ref))))

  // With one child that can change, Vue pairs the others correctly from both ends.
  const canChange = (child: t.Expression) =>
    isJSX(child) ? keys.has(child) || !!findAttribute(child, '$tag') : !isText(child)
  const hasHoles = written.filter(canChange).length > 1
  const names = namedAttributes(element).map(attributeName)

  let node: t.Expression
  // An element with Vue's own syntax stays JSX, for Vue's compiler.
  if (names.some(isForeign)) node = withChildren(element, children)
  else {
    const props = names.length ? mergeAttributes(file, opening.attributes) : t.nullLiteral()
    const content = childrenArgument(children)
    node = t.inherits(file.call('vnode', t.stringLiteral(tag), props, content), element)
  }
  if (hasHoles) node = file.call('inOrder', node)
  return tag === 'option' ? file.call('option', node) : node
}

/**
 * Fixed text needs no vnode of its own. Text that can change does, or Vue would replace all of the
 * element's content, with the user's selection and whatever other code has put there.
 */
function childrenArgument(children: t.Expression[]): t.Expression | undefined {
  const [first] = children
  const isFixedText = children.length === 1 && t.isStringLiteral(first) && first.value
  return !first || isFixedText ? first : t.arrayExpression(children)
}
