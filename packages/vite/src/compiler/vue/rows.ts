// A row such as `(item) => <Row item={item} />` reads no state, so <For> can keep its vnode for as
// long as the item and the variables that it uses are the same.

import { type NodePath, types as t } from '@babel/core'
import type { File } from '../file.ts'
import { attribute, attributeName, attributeValue, type Attribute } from '../jsx.ts'
import { bare, contains, isInlineFunction, isReassigned, thunk } from '../syntax.ts'

/** Any other function may be called in a render, and has to be new for that to run again. */
const isHandler = (name: string, value: t.Node) => /^on[A-Z]/.test(name) && isInlineFunction(value)

function readsNothing(each: Attribute): boolean {
  if (t.isJSXSpreadAttribute(each)) return false
  const [name, value] = [attributeName(each), bare(attributeValue(each))]
  if (/^(children|key|ref)$|^v[-A-Z]/.test(name)) return false
  if (t.isLiteral(value)) return !t.isTemplateLiteral(value)
  // Converting these two reads what is in them.
  return t.isIdentifier(value) ? name !== 'class' && name !== 'style' : isHandler(name, value)
}

/** Whether `row` only hands variables to a component. */
function isPure(file: File, row: t.ArrowFunctionExpression): boolean {
  const result = bare(row.body)
  return (
    row.params.every((param) => t.isIdentifier(param)) &&
    t.isJSXElement(result) &&
    /^(module|local)$/.test(file.tags.get(result) ?? '') &&
    !result.children.length &&
    result.openingElement.attributes.every(readsNothing) &&
    !contains(
      row,
      (node) => t.isThisExpression(node) || t.isIdentifier(node, { name: 'arguments' }),
    )
  )
}

/** The variables of the functions around `row` that it uses, if each is sure to have its one value. */
function dependenciesOf(row: NodePath): t.Identifier[] | undefined {
  const names = new Set<string>()
  let isKnown = true
  row.traverse({
    ReferencedIdentifier(use) {
      const { name } = use.node
      const binding = use.scope.getBinding(name)
      const isOuter = binding && binding === row.parentPath!.scope.getBinding(name)
      if (!isOuter || use.findParent((each) => each.isTSType())) return
      if (isReassigned(binding)) isKnown = false
      if (binding.scope.path.isProgram()) return
      if (binding.path.node.end! > row.node.start!) isKnown = false
      names.add(name)
    },
  })
  return isKnown ? [...names].map((name) => t.identifier(name)) : undefined
}

export function memoiseRows(file: File): void {
  file.program.traverse({
    ArrowFunctionExpression(row) {
      const list = row.parentPath.parent
      if (!t.isJSXElement(list) || list.extra?.builtIn !== 'For' || list.children.length > 1) return
      const dependencies = isPure(file, row.node) && dependenciesOf(row)
      if (!dependencies) return
      // The place tells this list from another that Vue has paired with it.
      const memo = thunk(t.arrayExpression([file.place(), ...dependencies]))
      list.openingElement.attributes.push(attribute('memo', memo))
    },
  })
}
