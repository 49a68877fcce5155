// Destructuring reads everything at once: in Solid every prop is then tracked by the whole function,
// and in Vue children are evaluated though they may not be shown. It becomes one constant per name.

import { types as t } from '@babel/core'
import type { View } from '../analysis/views.ts'
import type { File } from '../file.ts'
import { bare, constant, keyName, property, statementsOf, thunk, walk } from '../syntax.ts'

type Pair = [name: t.Identifier, value: t.Expression]

const member = (object: t.Identifier, key: string) =>
  t.isValidIdentifier(key, false)
    ? t.memberExpression(t.cloneNode(object), t.identifier(key))
    : t.memberExpression(t.cloneNode(object), t.stringLiteral(key), true)

function tagged<T extends t.Node>(node: T, flag: 'isProp' | 'isRest'): T {
  node.extra = { ...node.extra, [flag]: true }
  return node
}

class Splitter {
  /** The names that hold props, or the rest of them. */
  readonly props = new Set<string>()

  constructor(private readonly file: File) {}

  split(target: t.Node, value: t.Expression): Pair[] {
    if (t.isIdentifier(target)) return [[t.identifier(target.name), value]]
    if (t.isAssignmentPattern(target)) return this.withDefault(target, value)
    const source = bare(value)
    const isProps = t.isIdentifier(source) && this.props.has(source.name)
    const isSimple = (each: t.Node) =>
      t.isObjectProperty(each) ? keyName(each) !== undefined : isProps
    if (!t.isObjectPattern(target) || !target.properties.every(isSimple))
      return this.together(target as t.Pattern, value)

    const object = t.isIdentifier(source) ? source : this.file.uid('object')
    const keys = target.properties.flatMap((each) =>
      t.isObjectProperty(each) ? keyName(each)! : [],
    )
    const pairs = target.properties.flatMap((each): Pair[] => {
      if (t.isObjectProperty(each)) {
        const read = member(object, keyName(each)!)
        return this.split(each.value, isProps ? tagged(read, 'isProp') : read)
      }
      const rest = each.argument as t.Identifier
      this.props.add(rest.name)
      const taken = t.arrayExpression(keys.map((key) => t.stringLiteral(key)))
      return [[rest, tagged(this.file.call('omit', t.cloneNode(object), taken), 'isRest')]]
    })
    return object === source ? pairs : [[object, value], ...pairs]
  }

  private withDefault({ left, right }: t.AssignmentPattern, value: t.Expression): Pair[] {
    if (t.isLiteral(right) && !t.isTemplateLiteral(right)) {
      const call = this.file.call('or', value, right)
      return this.split(left, value.extra?.isProp ? tagged(call, 'isProp') : call)
    }
    const given = this.file.uid('given')
    const isMissing = t.binaryExpression('===', t.cloneNode(given), t.identifier('undefined'))
    return [
      [given, value],
      ...this.split(left, t.conditionalExpression(isMissing, right, t.cloneNode(given))),
    ]
  }

  /** An iterator, or the rest of a plain object, can be taken apart only in one go. */
  private together(pattern: t.Pattern, value: t.Expression): Pair[] {
    const names = Object.keys(t.getBindingIdentifiers(pattern))
    const [given, parts] = [this.file.uid('given'), this.file.uid('parts')]
    const result = t.objectExpression(names.map((name) => property(name, t.identifier(name))))
    const body = t.blockStatement([
      constant(pattern, t.cloneNode(given)),
      t.returnStatement(result),
    ])
    return [
      [given, value],
      [parts, t.callExpression(thunk(body), [])],
      ...names.map((name): Pair => [t.identifier(name), member(parts, name)]),
    ]
  }
}

function splitView(file: File, fn: t.Function, view: View): void {
  const splitter = new Splitter(file)
  const takesProps = view.kind === 'render' || view.kind === 'component'
  // In Vue only props need it. Anything else is evaluated at once in both hosts.
  const splitsAll = file.host !== 'vue'
  if (!takesProps && !splitsAll) return

  const moved: t.Statement[] = []
  fn.params = fn.params.map((param, index) => {
    if (t.isRestElement(param) || t.isTSParameterProperty(param)) return param
    const keepsDefault = t.isAssignmentPattern(param) && !view.live
    const target = keepsDefault ? param.left : param
    const name = t.isIdentifier(target) ? target : file.uid(takesProps ? 'props' : 'argument')
    if (takesProps && index === 0) splitter.props.add(name.name)
    if (name === target) return param
    moved.push(t.inherits(constant(target as t.Pattern, t.cloneNode(name)), param))
    return keepsDefault ? t.assignmentPattern(name, param.right) : name
  })
  if (moved.length) statementsOf(fn).unshift(...moved)

  walk(fn.body, (node) => {
    if (!t.isVariableDeclaration(node)) return !t.isExpression(node) && !t.isFunction(node)
    node.declarations = node.declarations.flatMap((declarator) => {
      const { id, init } = declarator
      const source = bare(init)
      const isProps = t.isIdentifier(source) && splitter.props.has(source.name)
      if (t.isIdentifier(id) || !init || (!splitsAll && !isProps)) return declarator
      return splitter.split(id, init).map(([name, value]) => t.variableDeclarator(name, value))
    })
    return false
  })
}

export function splitDestructuring(file: File): void {
  for (const [fn, view] of file.views) if (view.safe) splitView(file, fn as t.Function, view)
}
