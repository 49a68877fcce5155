// An element keeps Solid's static template, unless it has props that only the runtime can sort out.

import { types as t } from '@babel/core'
import { inSolid, inSolidV1 } from '../dom.ts'
import type { File } from '../file.ts'
import { convertAttributes, needsRuntime } from '../shared/attributes.ts'
import { takeChildren } from '../shared/children.ts'
import { attribute, findAttribute, takeAttribute, withChildren } from '../jsx.ts'
import { bare, contains, isCall, isInlineFunction, thunk } from '../syntax.ts'
import { elementHole } from './expressions.ts'
import { mergeAttributes } from './spreads.ts'

/** Solid reads a handler once. This one looks it up when the event comes. */
function currentHandler(file: File, handler: t.Expression): t.Expression {
  if (isInlineFunction(bare(handler))) return handler
  if (contains(handler, (node) => isCall(node) && !node.extra?.isRead, t.isFunction))
    return file.call('handler', thunk(handler))
  const event = file.uid('event')
  return t.arrowFunctionExpression([event], file.call('handle', handler, t.cloneNode(event)))
}

export function lowerElement(file: File, element: t.JSXElement, tag: string): t.Expression {
  const spell = file.host === 'solid' ? inSolid : inSolidV1
  const { openingElement: opening } = element
  const holes = takeChildren(element).map((child) => elementHole(file, child))
  withChildren(element, holes)

  const optionValue = tag === 'option' && findAttribute(element, 'value')
  // Solid 2 would give the option the value "undefined".
  const mayLoseValue = file.host === 'solid' && optionValue && !t.isLiteral(optionValue)
  if (mayLoseValue || needsRuntime(element, tag, spell)) {
    const merged = mergeAttributes(file, opening.attributes)
    const props = file.uid('props')
    opening.attributes = [t.jsxSpreadAttribute(t.cloneNode(props))]
    return file.call(
      'element',
      t.stringLiteral(tag),
      merged,
      t.arrowFunctionExpression([props], element),
    )
  }

  const ref = takeAttribute(element, 'ref')
  convertAttributes(file, element, tag, spell, (handler) => currentHandler(file, handler))
  if (ref) opening.attributes.push(attribute('ref', file.call('ref', asCallback(file, ref))))
  return element
}

/** A ref as a plain function, whatever the constants that it closes over have made of it. */
export function asCallback(file: File, ref: t.Expression): t.Expression {
  if (isInlineFunction(bare(ref))) return bare(ref)
  const element = file.uid('element')
  return t.arrowFunctionExpression([element], t.callExpression(ref, [t.cloneNode(element)]))
}
