// Turns portable JSX into JSX that means the same to Vue's compiler.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { childrenOf, elementName } from '../jsx.ts'
import { contains, isJSX, leaves, mapResults, resultsOf, rewrite, thunk } from '../syntax.ts'
import { lowerComponent } from './components.ts'
import { lowerElement } from './elements.ts'
import { passed, shown } from './expressions.ts'
import { assignKeys } from './keys.ts'

export function lowerForVue(file: File): void {
  const keys = assignKeys(file)
  const lowered = new Set<t.Node>()

  function lowerView(fn: t.Function): t.Node {
    const { kind, hints, mayBeTag } = file.views.get(fn)!
    const hasRivals = resultsOf(fn).length > 1
    mapResults(fn, (each) => {
      if (kind === 'helper') return passed(file, each)
      const result = shown(file, each, hasRivals)
      const mayBeText = !leaves(each).every((leaf) => isJSX(leaf) || t.isNullLiteral(leaf))
      return mayBeText && (kind === 'render' || kind === 'component')
        ? file.call('root', result)
        : result
    })
    if (kind !== 'component' && !mayBeTag) return fn
    return Object.assign(file.call('component', fn as t.Expression, hints), {
      extra: { isComponent: true },
    })
  }

  function defer(node: t.Expression): t.Expression | undefined {
    if (!isJSX(node)) return file.call('block', thunk(file.call('show', node)), file.place())
    // With nothing to evaluate and no children to share between copies, a vnode will do.
    const isInert =
      !node.children.length &&
      !contains(node, t.isJSXExpressionContainer) &&
      !contains(node, t.isJSXSpreadAttribute)
    if (isInert) return undefined
    const key = keys.get(node)
    keys.delete(node)
    return file.call('block', thunk(node), key)
  }

  rewrite(file.ast, (node) => {
    const deferred = file.deferred.delete(node) && defer(node as t.Expression)
    if (deferred) return deferred
    if (lowered.has(node)) return undefined
    lowered.add(node)
    if (file.views.has(node)) return lowerView(node as t.Function)
    const key = keys.get(node)
    if (t.isJSXFragment(node))
      return file.call(
        'show',
        t.arrayExpression(childrenOf(node).map((child) => shown(file, child))),
        key,
      )
    if (!t.isJSXElement(node)) return undefined
    const tag = elementName(node)
    return tag ? lowerElement(file, node, tag, key, keys) : lowerComponent(file, node, key)
  })
}
