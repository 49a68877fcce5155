// JSX held as a value, and a function that returns JSX, follow their state by themselves. Made anew
// with the object or the array around them, they would be rebuilt. So they are made once, outside it.

import { types as t } from '@babel/core'
import type { File } from '../file.ts'
import { fragment } from '../jsx.ts'
import { isJSX, thunk } from '../syntax.ts'

/** JSX, or any expression, as a value that is built where it is shown. */
export function block(file: File, content: t.Expression): t.Expression {
  file.deferred.delete(content)
  return file.call('block', thunk(isJSX(content) ? content : fragment(content)))
}

/** Names for values, as the parameters of a function that is called at once. */
export class Bindings {
  private readonly names: t.Identifier[] = []
  private readonly values: t.Expression[] = []

  constructor(private readonly file: File) {}

  get size(): number {
    return this.names.length
  }

  bind(hint: string, value: t.Expression): t.Identifier {
    const name = this.file.uid(hint)
    this.names.push(name)
    this.values.push(value)
    return t.cloneNode(name)
  }

  /** `expression`, with a name for each block and template in its data, conditions and arguments. */
  hoist(expression: t.Expression): t.Expression {
    const { file } = this
    const node = expression as unknown as Record<string, any>
    if (file.deferred.has(expression)) return this.bind('block', block(file, expression))
    if (file.views.has(expression)) return this.bind('render', expression)
    const hoist = (part: t.Expression | null) => part && this.hoist(part)
    for (const key of PARTS[expression.type] ?? [])
      node[key] = Array.isArray(node[key]) ? node[key].map(hoist) : hoist(node[key])
    return expression
  }

  around(body: t.Expression): t.Expression {
    return this.size
      ? t.callExpression(t.arrowFunctionExpression(this.names, body), this.values)
      : body
  }
}

const PARTS: Record<string, string[]> = {
  ArrayExpression: ['elements'],
  CallExpression: ['arguments'],
  ConditionalExpression: ['consequent', 'alternate'],
  LogicalExpression: ['left', 'right'],
  MemberExpression: ['object'],
  ObjectExpression: ['properties'],
  ObjectProperty: ['value'],
  OptionalCallExpression: ['arguments'],
  TSAsExpression: ['expression'],
  TSSatisfiesExpression: ['expression'],
}
