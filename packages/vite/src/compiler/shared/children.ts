import { types as t } from '@babel/core'
import { childrenOf, takeAttribute } from '../jsx.ts'
import { contains, isCall, isJSX, isPrimitive } from '../syntax.ts'

/** Removes an element's children, whether nested or given as a prop, and returns them. */
export function takeChildren(element: t.JSXElement): t.Expression[] {
  const nested = childrenOf(element)
  const { attributes } = element.openingElement
  const prop = attributes.findLastIndex(
    (each) => t.isJSXAttribute(each) && each.name.name === 'children',
  )
  // A later spread may replace the prop.
  const isLast = !attributes.slice(prop + 1).some((each) => t.isJSXSpreadAttribute(each))
  const given = nested.length || isLast ? takeAttribute(element, 'children') : undefined
  element.children = []
  return nested.length || !given ? nested : [given]
}

/** Whether several children may add up to one string, as `Hello {name}` does. */
export function mayBeText(children: t.Expression[]): boolean {
  const mayBuild = (node: t.Node) =>
    isJSX(node) ||
    t.isFunction(node) ||
    (isCall(node) && !node.extra?.isRead) ||
    t.isIdentifier(node, { name: 'children' })
  return (
    children.some((child) => t.isStringLiteral(child)) &&
    children.every(
      (child) => !contains(child, isJSX) && (isPrimitive(child) || !contains(child, mayBuild)),
    )
  )
}
