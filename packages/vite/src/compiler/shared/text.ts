// The hosts' compilers trim JSX's whitespace differently. Text becomes strings, by React's rule.

import { types as t } from '@babel/core'
import { elementName } from '../jsx.ts'
import { asChild, isJSX, type JSX, walk } from '../syntax.ts'

const { buildChildren } = t.react as unknown as { buildChildren(node: JSX): t.Node[] }

function cleanChildren(node: JSX): t.Node[] {
  // Solid 1 refuses a fragment in an element, where it means nothing anyway.
  const flattens = t.isJSXFragment(node) || !!elementName(node)
  return buildChildren(node).flatMap((child) => {
    if (t.isJSXSpreadChild(child)) return child.expression
    return flattens && t.isJSXFragment(child) ? cleanChildren(child) : child
  })
}

export function normaliseText(ast: t.File): void {
  walk(ast, (node) => {
    if (isJSX(node)) node.children = cleanChildren(node).map(asChild)
  })
}
