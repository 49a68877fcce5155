// Each host's plugin reloads only the components that it recognises by their shape. These are the
// same components, in those shapes.

import { types as t } from '@babel/core'
import { type File, importedName } from '../file.ts'
import { bare, constant, isCapitalised, isInlineFunction, pure } from '../syntax.ts'

const OURS = /^@kairo\/(jsx|vue|solid)(\/|$)/

interface Definition {
  name: string | undefined
  call: t.CallExpression
  replace(value: t.Expression): void
}

/** The components that a module defines at its top. */
function definitions(file: File): Definition[] {
  const found: Definition[] = []
  const add = (
    value: t.Node | null | undefined,
    name: string | undefined,
    replace: Definition['replace'],
  ) => {
    const call = bare(value)
    if (!t.isCallExpression(call)) return
    if (call.extra?.isComponent || importedName(file.program, call.callee, OURS) === 'withKairo')
      found.push({ name, call, replace })
  }
  for (const statement of file.ast.program.body) {
    if (t.isExportDefaultDeclaration(statement))
      add(statement.declaration, undefined, (value) => (statement.declaration = value))
    const declaration = t.isExportNamedDeclaration(statement) ? statement.declaration : statement
    if (!t.isVariableDeclaration(declaration)) continue
    for (const each of declaration.declarations) {
      if (t.isIdentifier(each.id)) add(each.init, each.id.name, (value) => (each.init = value))
    }
  }
  return found
}

/** Vue's plugin looks for calls to a function named `defineComponent`. */
export function exposeToVue(file: File): void {
  const isTaken = file.program.scope.hasBinding('defineComponent')
  // Vue's own would take a functional component for a setup function.
  const components = definitions(file).filter(({ call }) => !isTaken || !call.extra?.isComponent)
  for (const { call, replace } of components)
    replace(t.callExpression(t.identifier('defineComponent'), [call]))
  if (isTaken || !components.length) return
  const component = t.identifier('component')
  file.preamble.push(
    constant(t.identifier('defineComponent'), t.arrowFunctionExpression([component], component)),
  )
}

/** Solid's plugins look for capitalised functions, and reload those whose text has changed. */
export function exposeToSolid(file: File, isPortable: boolean): void {
  const { body } = file.ast.program
  for (const { name, call, replace } of definitions(file)) {
    if (!isInlineFunction(bare(call.arguments[0])) || (name && !isCapitalised(name))) continue
    const props = t.identifier('props$')
    const component = t.arrowFunctionExpression(
      [props],
      t.callExpression(call, [t.cloneNode(props)]),
    )
    const id = name ? t.identifier(name) : file.uid('Default')
    replace(name ? component : t.cloneNode(id))
    if (!name)
      body.splice(
        body.findIndex((each) => t.isExportDefaultDeclaration(each)),
        0,
        constant(id, component),
      )
    if (!isPortable) continue
    const declares = (each: t.Statement) => id.name in t.getBindingIdentifiers(each, false, true)
    body.splice(
      body.findIndex(declares) + 1,
      0,
      t.expressionStatement(file.call('portable', t.cloneNode(id))),
    )
  }
}

/** Lets a bundler drop the components that nothing imports. */
export function markPure(file: File): void {
  for (const { call } of definitions(file)) pure(call)
}
