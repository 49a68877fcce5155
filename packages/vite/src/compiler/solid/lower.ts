// Turns portable JSX into JSX that means the same to Solid's compiler.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { childrenOf, elementName, fragment, takeAttribute } from '../jsx.ts'
import { asChild, flag, mapResults, mayRead, pure, rewrite, thunk } from '../syntax.ts'
import { Bindings, block } from './bindings.ts'
import { holdsMarkup, stabiliseStatements } from './branches.ts'
import { lowerBuiltIn, lowerComponent } from './components.ts'
import { lowerElement } from './elements.ts'
import { hole, result, value } from './expressions.ts'

export function lowerForSolid(file: File): void {
  const lowered = new Set<t.Node>()

  function lowerView(fn: t.Function): t.Node {
    const { kind, safe, live, isStatic, isMarkup } = file.views.get(fn)!
    if (safe) stabiliseStatements(file, fn)
    mapResults(fn, (each) => result(file, each, kind === 'helper'))
    if (live)
      return pure(file.call('template', fn as t.Expression, flag(isMarkup && kind === 'helper')))
    if (kind !== 'component') return fn
    const component = file.call('component', fn as t.Expression, flag(isStatic))
    return Object.assign(component, { extra: { isComponent: true } })
  }

  function lowerConstant(derive: t.CallExpression): t.Expression {
    const compute = derive.arguments[0] as t.ArrowFunctionExpression & { body: t.Expression }
    const once = new Bindings(file)
    compute.body = once.hoist(
      holdsMarkup(file, compute.body) ? value(file, compute.body) : compute.body,
    )
    return once.around(derive)
  }

  function lowerJSXElement(element: t.JSXElement): t.Expression {
    const key = takeAttribute(element, 'key')
    if (key && mayRead(key)) {
      // Reading the key in the memo that builds the element makes a new key build a new one.
      const current = file.call('stable', thunk(t.logicalExpression('??', key, t.nullLiteral())))
      const keyed = fragment(t.sequenceExpression([current, element]))
      lowered.delete(element)
      lowered.add(keyed)
      return keyed
    }
    const tag = elementName(element)
    if (tag) return lowerElement(file, element, tag)
    const lower = file.tags.get(element) === 'built-in' ? lowerBuiltIn : lowerComponent
    return lower(file, element)
  }

  rewrite(file.ast, (node) => {
    if (file.deferred.has(node)) return block(file, node as t.Expression)
    if (lowered.has(node)) return undefined
    lowered.add(node)
    if (file.views.has(node)) return lowerView(node as t.Function)
    if (t.isJSXElement(node)) return lowerJSXElement(node)
    if (t.isJSXFragment(node))
      node.children = childrenOf(node).map((child) => asChild(hole(file, child)))
    return node.extra?.isConstant ? lowerConstant(node as t.CallExpression) : undefined
  })
}
