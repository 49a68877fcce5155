// HTML has no entities in a <style> or a <script>. Vue's server escapes their text all the same, and
// Solid's lets it close the element. So it is escaped in the element's own language, and set as HTML.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { attribute, elementName } from '../jsx.ts'
import { walk } from '../syntax.ts'
import { takeChildren } from './children.ts'

export function convertRawText(file: File): void {
  walk(file.ast, (node) => {
    const tag = elementName(node)
    if (!t.isJSXElement(node) || (tag !== 'style' && tag !== 'script')) return
    const children = takeChildren(node)
    if (!children.length) return
    const text = file.call(`${tag}Text`, t.arrayExpression(children))
    node.openingElement.attributes.push(attribute('innerHTML', text))
  })
}
