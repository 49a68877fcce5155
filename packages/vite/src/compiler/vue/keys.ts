// Vue reuses an element for any other with the same tag, so a password can turn up in the next step's
// field. JSX that can take another's position gets a key that names its place in the source.

import { type NodePath, types as t } from '@babel/core'
import type { File } from '../file.ts'
import { elementName, findAttribute, takeAttribute } from '../jsx.ts'
import {
  bare,
  isJSX,
  type JSX,
  leaves,
  outermostArm,
  resultsOf,
  returnedBy,
  withCasts,
} from '../syntax.ts'

/** Whether nothing else can be rendered in the position of `path`. */
function isAlone(file: File, path: NodePath): boolean {
  const { parent } = path
  // A component may show any one of its children.
  if (t.isJSXElement(parent) && !elementName(parent))
    return parent.children.filter((child) => isJSX(child)).length === 1
  if (isJSX(parent)) return true
  const fn = returnedBy(outermostArm(path))?.node
  const kind = fn && file.views.get(fn)?.kind
  if (!kind || resultsOf(fn).flatMap(leaves).length > 1) return false
  return kind !== 'helper' || !!findAttribute(path.node, 'key')
}

/** Takes the keys off the JSX, and returns the key that each is to have. */
export function assignKeys(file: File): Map<t.Node, t.Expression> {
  const keys = new Map<t.Node, t.Expression>()
  const visit = (path: NodePath<JSX>) => {
    const { node } = path
    const needsPlace = !isAlone(file, path)
    const own = t.isJSXElement(node) ? takeAttribute(node, 'key') : undefined
    const isArm = outermostArm(path) !== withCasts(path) || !!returnedBy(withCasts(path))
    if (own) keys.set(node, needsPlace && isArm ? file.call('keyAt', bare(own), file.place()) : own)
    else if (needsPlace) keys.set(node, file.place())
  }
  file.program.traverse({ JSXElement: visit, JSXFragment: visit })
  return keys
}
