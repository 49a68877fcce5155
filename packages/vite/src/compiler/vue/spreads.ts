// Vue's spread merges classes, styles and handlers, and drops children. Ours is an object's.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { type Attribute, attributeName, attributeValue } from '../jsx.ts'
import { property } from '../syntax.ts'

/** One object of all the attributes, in which the later replaces the earlier. */
export function mergeAttributes(file: File, attributes: Attribute[]): t.Expression {
  const sources: t.Expression[] = []
  let written: t.ObjectExpression | undefined
  for (const each of attributes) {
    if (t.isJSXSpreadAttribute(each)) {
      sources.push(each.argument)
      written = undefined
    } else {
      if (!written) sources.push((written = t.objectExpression([])))
      written.properties.push(property(attributeName(each), attributeValue(each)))
    }
  }
  if (!sources.length) return t.objectExpression([])
  return sources.length === 1 && written ? written : file.call('merge', ...sources)
}
