// A variable may hold a tag name, a component or nothing, and may change. Such a tag moves into the
// attribute `$tag`, where the other passes treat it as any expression.

import { type NodePath, types as t } from '@babel/core'
import { builtInName } from '../analysis/kinds.ts'
import { type File, importedName, type TagKind } from '../file.ts'
import { attribute, elementName, renameTag } from '../jsx.ts'
import { bare, contains, isCall, isReassigned, memberName, rootOf } from '../syntax.ts'

export function tagExpression(name: t.JSXOpeningElement['name']): t.Expression {
  if (t.isJSXMemberExpression(name))
    return t.memberExpression(tagExpression(name.object), t.identifier(name.property.name))
  if (t.isJSXNamespacedName(name))
    return t.stringLiteral(`${name.namespace.name}:${name.name.name}`)
  return name.name === 'this' ? t.thisExpression() : t.inherits(t.identifier(name.name), name)
}

function kindOf(file: File, path: NodePath<t.JSXElement>, tag: t.Expression): TagKind {
  if (builtInName(path)) return 'built-in'
  const root = rootOf(tag)
  const binding = t.isIdentifier(root) ? path.scope.getBinding(root.name) : undefined
  if (!binding || isReassigned(binding) || contains(tag, (node) => memberName(node) === 'value'))
    return 'variable'
  if (binding.kind === 'module') return 'module'

  const owner = binding.scope.getFunctionParent()?.block
  if (owner && file.views.has(owner)) return 'variable'
  const declared = binding.path.node
  const value = bare(
    t.isVariableDeclarator(declared) && t.isIdentifier(declared.id) ? declared.init : declared,
  )
  const isOurs =
    file.views.get(value!)?.kind === 'component' ||
    (isCall(value) && importedName(binding.path, value.callee) === 'withKairo')
  if (binding.scope.path.isProgram()) return isOurs || t.isFunction(value) ? 'module' : 'variable'
  return isOurs && t.isIdentifier(tag) ? 'local' : 'variable'
}

export function classifyTags(file: File): void {
  file.program.traverse({
    JSXElement(path) {
      const { node } = path
      if (elementName(node)) return
      node.openingElement.typeParameters = node.openingElement.typeArguments = null
      const tag = tagExpression(node.openingElement.name)
      const kind = kindOf(file, path, tag)
      file.tags.set(node, kind)
      if (kind === 'built-in') node.extra = { ...node.extra, builtIn: builtInName(path) }
      if (kind !== 'variable') return
      renameTag(node, '$')
      node.openingElement.attributes.unshift(attribute('$tag', tag))
    },
  })
}
