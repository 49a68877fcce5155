// Reading and building JSX.

import { types as t } from '@babel/core'
import { asChild, type JSX } from './syntax.ts'

export type Attribute = t.JSXAttribute | t.JSXSpreadAttribute

export const attributeName = ({ name }: t.JSXAttribute): string =>
  t.isJSXNamespacedName(name) ? `${name.namespace.name}:${name.name.name}` : name.name

export function attributeValue({ value }: t.JSXAttribute): t.Expression {
  if (!value) return t.booleanLiteral(true)
  if (t.isStringLiteral(value)) return t.stringLiteral(value.value.replace(/\n\s+/g, ' '))
  return t.isJSXExpressionContainer(value) ? (value.expression as t.Expression) : value
}

export function attribute(name: string, value?: t.Expression): t.JSXAttribute {
  const [first, second] = name.split(':').map((part) => t.jsxIdentifier(part))
  const id = second ? t.jsxNamespacedName(first!, second) : first!
  return t.jsxAttribute(id, value && t.jsxExpressionContainer(value))
}

export const namedAttributes = (element: t.JSXElement): t.JSXAttribute[] =>
  element.openingElement.attributes.filter((each) => t.isJSXAttribute(each))

export const hasSpread = (element: t.JSXElement): boolean =>
  element.openingElement.attributes.some((each) => t.isJSXSpreadAttribute(each))

export function findAttribute(node: t.Node, name: string): t.Expression | undefined {
  if (!t.isJSXElement(node)) return undefined
  const found = namedAttributes(node).findLast((each) => attributeName(each) === name)
  return found && attributeValue(found)
}

/** Removes an attribute, and returns its value. */
export function takeAttribute(element: t.JSXElement, name: string): t.Expression | undefined {
  const value = findAttribute(element, name)
  element.openingElement.attributes = element.openingElement.attributes.filter(
    (each) => !t.isJSXAttribute(each) || attributeName(each) !== name,
  )
  return value
}

/** The name of an element of the DOM. A component has none. */
export function elementName(node: t.Node): string | undefined {
  const name = t.isJSXElement(node) ? node.openingElement.name : undefined
  return t.isJSXIdentifier(name) && /^[a-z]|-/.test(name.name) ? name.name : undefined
}

export function renameTag(element: t.JSXElement, name: string): void {
  element.openingElement.name = t.jsxIdentifier(name)
  if (element.closingElement) element.closingElement.name = t.jsxIdentifier(name)
}

export function withChildren(element: t.JSXElement, children: t.Expression[]): t.JSXElement {
  element.children = children.map(asChild)
  if (children.length) {
    element.openingElement.selfClosing = false
    element.closingElement = t.jsxClosingElement(t.cloneNode(element.openingElement.name))
  }
  return element
}

export const childrenOf = (node: JSX): t.Expression[] =>
  node.children.map((child) => ('expression' in child ? child.expression : child) as t.Expression)

export const fragment = (...children: t.Expression[]): t.JSXFragment =>
  t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), children.map(asChild))
