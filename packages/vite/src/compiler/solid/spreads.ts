// Solid's own spread skips `undefined` in one version and not in the other. Ours is an object's.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { type Attribute, attributeName, attributeValue } from '../jsx.ts'
import { bare, property, thunk } from '../syntax.ts'

/** One live object of all the attributes, in which the later replaces the earlier. */
export function mergeAttributes(
  file: File,
  attributes: Attribute[],
  helper: 'merge' | 'mergePassed' = 'merge',
): t.Expression {
  const sources: t.Expression[] = []
  let written: t.ObjectExpression | undefined
  for (const each of attributes) {
    if (t.isJSXSpreadAttribute(each)) {
      const source = thunk(each.argument)
      // It is asked for once for each prop, so anything more than a name is computed once.
      sources.push(t.isIdentifier(bare(each.argument)) ? source : file.call('derive', source))
      written = undefined
    } else {
      if (!written) sources.push((written = t.objectExpression([])))
      written.properties.push(property(attributeName(each), thunk(attributeValue(each))))
    }
  }
  return file.call(helper, ...sources)
}
