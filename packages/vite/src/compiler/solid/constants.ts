// A value read at the top of a view would make Solid run the whole view again. So each constant that
// can change becomes a memo, and each use of it a call.
//
// A closure is the exception. It keeps the values that the constants had when it was made, as it does
// in plain JavaScript, so a handler that writes state and then reads a constant sees the old value.

import { type NodePath, types as t } from '@babel/core'
import type { Binding } from '@babel/traverse'
import type { File } from '../file.ts'
import { isInlineFunction, isJSX, mayRead, rewrite, thunk } from '../syntax.ts'

/** Marks a call that only reads, and so may be repeated or put off. */
export const reading = (call: t.CallExpression): t.CallExpression =>
  Object.assign(call, { extra: { isRead: true } })

const read = (id: t.Identifier) =>
  reading(t.inherits(t.callExpression(t.identifier(id.name), []), id))

export function deriveConstants(file: File): void {
  const accessors = new Set<Binding>()
  const changing = new Set<t.Node>()
  const captures = new Map<t.Node, Set<string>>()
  const uses: [t.Identifier, Binding][] = []
  const followsItself = (node: t.Node) =>
    isJSX(node) || file.deferred.has(node) || file.views.has(node)

  /** The outermost closure between a use and its declaration. */
  function closureOf(use: NodePath, { scope }: Binding): NodePath | undefined {
    const inside = use.getAncestry()
    const between = inside.slice(
      0,
      inside.findIndex(({ node }) => node === scope.block),
    )
    return between.findLast(
      ({ node }) => t.isFunction(node) && !file.views.has(node) && !node.extra?.isInline,
    )
  }

  file.program.traverse({
    Function(fn) {
      if (!file.views.get(fn.node)?.live) return
      for (const param of fn.node.params)
        accessors.add(fn.scope.getBinding((param as t.Identifier).name)!)
    },

    Identifier(use) {
      const { node } = use
      const binding = use.isReferencedIdentifier() && use.scope.getBinding(node.name)
      if (!binding || use.findParent((each) => each.isTSType())) return
      const closure = accessors.has(binding) ? closureOf(use, binding) : undefined
      const captor = isInlineFunction(closure?.node) ? closure : undefined
      if (captor) captures.set(captor.node, (captures.get(captor.node) ?? new Set()).add(node.name))
      else uses.push([node, binding])
      if (!accessors.has(binding)) return
      const holder = (captor ?? use).findParent(
        (each) => each.isVariableDeclarator() || followsItself(each.node),
      )
      if (holder) changing.add(holder.node)
    },

    VariableDeclarator: {
      exit(path) {
        const { id, init } = path.node
        const binding = t.isIdentifier(id) && path.scope.getBinding(id.name)
        if (!binding || !init || !binding.constant || init.extra?.isRest) return
        if (!file.views.get(path.getFunctionParent()?.node as t.Node)?.safe) return
        if (changing.has(path.node) || mayRead(init, followsItself)) accessors.add(binding)
      },
    },
  })

  const reads = new Set<t.Node>(
    uses.filter(([, binding]) => accessors.has(binding)).map(([node]) => node),
  )
  const declarators = new Set<t.Node>([...accessors].map(({ path }) => path.node))

  rewrite(file.ast, (node) => {
    if (reads.delete(node)) return read(node as t.Identifier)
    if (t.isVariableDeclarator(node) && declarators.has(node)) {
      const init = node.init!
      // A prop is read where it is used: it needs no memo, and may not be safe to read before.
      node.init = init.extra?.isProp
        ? thunk(init)
        : Object.assign(file.call('derive', thunk(init)), { extra: { isConstant: true } })
      node.id = t.identifier((node.id as t.Identifier).name)
    }
    const names = captures.get(node)
    if (!names) return undefined
    captures.delete(node)
    const params = [...names].map((name) => t.identifier(name))
    return reading(
      t.callExpression(t.arrowFunctionExpression(params, node as t.Expression), params.map(read)),
    )
  })
}
