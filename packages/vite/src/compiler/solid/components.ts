// Solid builds a component's children and JSX props each time they are read. They are passed as blocks,
// which can be tested and handed on, and are built where they are shown.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { convertPassedProps } from '../shared/attributes.ts'
import { mayBeText, takeChildren } from '../shared/children.ts'
import {
  attribute,
  attributeName,
  attributeValue,
  childrenOf,
  fragment,
  hasSpread,
  namedAttributes,
  renameTag,
  takeAttribute,
} from '../jsx.ts'
import { asChild, bare, isInlineFunction, isJSX, leaves, thunk } from '../syntax.ts'
import { Bindings, block } from './bindings.ts'
import { childValues } from './child-values.ts'
import { asCallback } from './elements.ts'
import { hole, onlyChild, value } from './expressions.ts'
import { mergeAttributes } from './spreads.ts'
import { tagName } from './tags.ts'

/** `<For>`, `<Show>` and the like read each prop once, when they show it, and need no blocks. */
export function lowerBuiltIn(file: File, element: t.JSXElement): t.Expression {
  const isFor = element.extra?.builtIn === 'For'
  const children = childrenOf(element)
  element.children = children.map((child) => asChild(hole(file, child)))
  const { attributes } = element.openingElement
  const fallback = takeAttribute(element, 'fallback')
  if (fallback) {
    // <For> does not track its fallback.
    const shown = isFor && !isJSX(fallback) ? fragment(fallback) : hole(file, fallback)
    element.openingElement.attributes.push(attribute('fallback', shown))
  }
  if (isFor && attributes.length && file.views.get(bare(children[0])!)?.isStatic)
    element.openingElement.attributes.push(attribute('$static'))
  return element
}

export function lowerComponent(file: File, element: t.JSXElement): t.Expression {
  // What never changes is evaluated once. Solid would put it in a getter.
  const once = new Bindings(file)

  function prop(expression: t.Expression, lower = value): t.Expression {
    const result = once.hoist(lower(file, expression))
    // Solid's own memo for a condition warns when a handler reads the prop. A sequence hides it.
    const isBranching =
      t.isConditionalExpression(bare(result)) || t.isLogicalExpression(bare(result))
    return isBranching ? t.sequenceExpression([t.numericLiteral(0), result]) : result
  }

  function childrenProp(children: t.Expression[]): t.Expression {
    if (children.length === 1) {
      for (const leaf of leaves(children[0]!))
        if (isJSX(leaf) || file.lists.has(leaf)) file.deferred.add(leaf)
      return prop(children[0]!, onlyChild)
    }
    const text =
      mayBeText(children) && t.arrayExpression(children.map((child) => t.cloneNode(child)))
    const values = childValues(file, children)
    const parts = children.map((child) =>
      t.isStringLiteral(child) || isInlineFunction(child) ? child : block(file, child),
    )
    const all = once.bind('children', file.call('blocks', t.arrayExpression(parts), values))
    if (!text) return all
    return file.call('stable', thunk(t.logicalExpression('??', file.call('joinText', text), all)))
  }

  renameTag(
    element,
    tagName(file, element, (tag) => once.bind('Tag', tag)),
  )

  const children = takeChildren(element)
  convertPassedProps(file, element)
  for (const each of namedAttributes(element)) {
    const given = attributeValue(each)
    each.value = t.jsxExpressionContainer(
      attributeName(each) === 'ref' ? asCallback(file, given) : prop(given),
    )
  }
  const { openingElement: opening } = element
  if (children.length) opening.attributes.push(attribute('children', childrenProp(children)))
  if (!hasSpread(element)) return once.around(element)
  const spread = new Bindings(file)
  const props = spread.bind('props', mergeAttributes(file, opening.attributes, 'mergePassed'))
  opening.attributes = [t.jsxSpreadAttribute(props)]
  return once.around(spread.around(element))
}
