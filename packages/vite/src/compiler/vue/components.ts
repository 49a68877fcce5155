// A component's children become a slot that a portable component can also read as the value it was:
// a string, nothing, or a function.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { convertPassedProps } from '../shared/attributes.ts'
import { mayBeText, takeChildren } from '../shared/children.ts'
import { tagExpression } from '../shared/tags.ts'
import {
  attribute,
  attributeName,
  findAttribute,
  hasSpread,
  namedAttributes,
  takeAttribute,
} from '../jsx.ts'
import { bare, contains, isInlineFunction, isJSX, property, thunk } from '../syntax.ts'
import { hasRivalArms, passed, shown } from './expressions.ts'
import { mergeAttributes } from './spreads.ts'

function childrenValue(file: File, children: t.Expression[]): t.Expression {
  if (children.length === 1) return passed(file, children[0]!)
  if (mayBeText(children)) return file.call('textOr', t.arrayExpression(children))
  return t.arrayExpression(
    children.map((child) => (hasRivalArms(child) ? shown : passed)(file, child)),
  )
}

/** Our own components take their children and their `fallback` as slots, and so evaluate them late. */
function builtInSlot(file: File, content: t.Expression[]): t.Expression {
  const only = content.length === 1 ? bare(content[0]!) : undefined
  if (isInlineFunction(only)) return only
  if (isJSX(only)) return thunk(only)
  if (only) return file.call('slot', thunk(only))
  return thunk(file.call('show', t.arrayExpression(content.map((child) => shown(file, child)))))
}

export function lowerComponent(
  file: File,
  element: t.JSXElement,
  key: t.Expression | undefined,
): t.Expression {
  const { openingElement: opening } = element
  const names = namedAttributes(element).map(attributeName)
  const isVueOnly =
    names.includes('v-slots') ||
    t.isObjectExpression((element.children[0] as t.JSXExpressionContainer)?.expression)
  const variable = takeAttribute(element, '$tag')
  const children = isVueOnly && !variable ? [] : takeChildren(element)

  // Vue's compiler takes `ref` for itself, and `vAlign` for a directive.
  const isReserved = (name: string) =>
    /^(ref$|children$|v[A-Z])/.test(name) && findAttribute(element, name)
  // It gives no slots to a tag with this name.
  const isFragment = contains(opening.name, (node) => t.isJSXIdentifier(node, { name: 'Fragment' }))
  if (variable || (!isVueOnly && (hasSpread(element) || isFragment || names.some(isReserved)))) {
    const props = mergeAttributes(file, opening.attributes)
    const all = children.length
      ? file.call('withChildren', props, thunk(childrenValue(file, children)))
      : props
    return file.call('dynamic', variable ?? tagExpression(opening.name), all, key)
  }

  convertPassedProps(file, element)
  const slots: t.ObjectProperty[] = []
  if (file.tags.get(element) === 'built-in') {
    const fallback = takeAttribute(element, 'fallback')
    if (children.length) slots.push(property('default', builtInSlot(file, children)))
    if (fallback) slots.push(property('fallback', builtInSlot(file, [fallback])))
  } else if (children.length) {
    slots.push(property('default', file.call('slot', thunk(childrenValue(file, children)))))
  }
  if (key) opening.attributes.push(attribute('key', key))
  if (slots.length) opening.attributes.push(attribute('v-slots', t.objectExpression(slots)))
  return element
}
