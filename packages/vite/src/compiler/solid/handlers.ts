// Vue's props change at the next render, and Solid's with the write. So that `props.onClose()` may be
// followed by `props.item.id`, a function reads such props before its first side effect.

import { type NodePath, types as t } from '@babel/core'
import type { Binding } from '@babel/traverse'
import type { File } from '../file.ts'
import { constant, contains, isCall, memberName, statementsOf, thunk } from '../syntax.ts'
import { reading } from './constants.ts'

function holdsProps(file: File, { scope, identifier, path }: Binding): boolean {
  if (path.isVariableDeclarator()) return !!path.node.init?.extra?.isRest
  const view = file.views.get(scope.block)
  const takesProps = view?.kind === 'render' || view?.kind === 'component' || view?.mayBeTag
  return !!takesProps && (scope.block as t.Function).params[0] === identifier
}

/** Whether a side effect may come before `read` in `fn`, with no `await` to let Vue render. */
function followsSideEffect(read: t.Node, fn: t.Function): boolean {
  const before = (test: (node: t.Node) => boolean) =>
    contains(fn.body, (node) => test(node) && node.end! <= read.start!, t.isFunction)
  const isSideEffect = (node: t.Node) =>
    t.isExpressionStatement(node) &&
    contains(
      node,
      (each) => isCall(each) || t.isAssignmentExpression(each) || t.isUpdateExpression(each),
    )
  const awaits = (node: t.Node) =>
    t.isAwaitExpression(node) || t.isForOfStatement(node, { await: true })
  const loopsOverAwait = contains(
    fn.body,
    (node) => t.isLoop(node) && node.start! < read.start! && contains(node, awaits),
  )
  return before(isSideEffect) && !before(awaits) && !loopsOverAwait
}

export function readPropsFirst(file: File): void {
  const reads = new Map<t.Function, Map<string, t.Identifier>>()
  file.program.traverse({
    MemberExpression(path: NodePath<t.MemberExpression>) {
      const { node } = path
      const prop = memberName(node)
      const binding = t.isIdentifier(node.object) && path.scope.getBinding(node.object.name)
      if (!prop || prop === 'children' || !binding || !holdsProps(file, binding)) return
      const fn = path.getFunctionParent()!.node
      if (file.views.has(fn) || fn.generator || !path.isReferenced()) return
      if (!followsSideEffect(node, fn)) return

      const known = reads.get(fn) ?? new Map<string, t.Identifier>()
      reads.set(fn, known)
      const key = `${binding.identifier.name}.${prop}`
      if (!known.has(key)) {
        known.set(key, file.uid(prop))
        statementsOf(fn).unshift(
          constant(known.get(key)!, file.call('readNow', thunk(t.cloneNode(node)))),
        )
      }
      path.replaceWith(reading(t.callExpression(t.cloneNode(known.get(key)!), [])))
    },
  })
}
