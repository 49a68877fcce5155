// An element stays JSX, unless it has props that only the runtime can sort out.

import { types as t } from '@babel/core'
import { inVue } from '../dom.ts'
import type { File } from '../file.ts'
import { convertAttributes, needsRuntime } from '../shared/attributes.ts'
import { takeChildren } from '../shared/children.ts'
import { attribute, findAttribute, takeAttribute } from '../jsx.ts'
import { asChild, bare, flag, isInlineFunction, isJSX, isText } from '../syntax.ts'
import { shown } from './expressions.ts'
import { mergeAttributes } from './spreads.ts'

/** Vue's compiler would look these up as components. */
const UNKNOWN_TO_VUE =
  /^(annotation|math|m(error|frac|i|multiscripts|n|o|over|padded|phantom|root|row|s|space|sqrt|style|sub|subsup|sup|table|td|text|tr|under|underover)|search|selectedcontent|semantics|slot)$/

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
  if (needsRuntime(element, tag, inVue) || UNKNOWN_TO_VUE.test(tag)) {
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
  element.children = children.map(asChild)
  if (children.length) {
    opening.selfClosing = false
    element.closingElement = t.jsxClosingElement(t.jsxIdentifier(tag))
  }

  // With one child that can change, Vue pairs the others correctly from both ends.
  const canChange = (child: t.Expression) =>
    isJSX(child) ? keys.has(child) || !!findAttribute(child, '$tag') : !isText(child)
  const node = written.filter(canChange).length > 1 ? file.call('inOrder', element) : element
  return tag === 'option' ? file.call('option', node) : node
}
