// In a Vue template, `<Button loading>` passes an empty string, and a slot does not say whether it
// takes arguments. Only the component's source tells what was meant.

import { type NodePath, types as t } from '@babel/core'
import { nameOf } from '../analysis/kinds.ts'
import { type File, importedName } from '../file.ts'
import { bare, contains, isCall, keyName, memberName, property, walk } from '../syntax.ts'

type Members = Map<string, t.TSType | undefined>

class Types {
  private readonly declared = new Map<string, t.Node[]>()

  constructor(file: File) {
    walk(file.ast, (node) => {
      if (t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node))
        this.declared.set(node.id.name, [...(this.declared.get(node.id.name) ?? []), node])
    })
  }

  /** The types that `type` is made of, as far as this file declares them. */
  private parts(type: t.Node | null | undefined, seen = new Set<t.Node>()): t.Node[] {
    if (!type || seen.has(type)) return []
    seen.add(type)
    const all = (types: (t.Node | null | undefined)[]) =>
      types.flatMap((each) => this.parts(each, seen))
    if (t.isTSUnionType(type) || t.isTSIntersectionType(type)) return all(type.types)
    if (t.isTSInterfaceDeclaration(type)) return [type.body, ...all(type.extends ?? [])]
    if (/^TS(TypeAnnotation|TypeAliasDeclaration|ParenthesizedType)$/.test(type.type))
      return all([(type as t.TSTypeAnnotation).typeAnnotation])
    if (!t.isTSTypeReference(type) && !t.isTSExpressionWithTypeArguments(type)) return [type]
    const name = t.isTSTypeReference(type) ? type.typeName : type.expression
    if (!t.isIdentifier(name)) return [type]
    if (/^(Omit|Partial|Pick|Readonly|Required)$/.test(name.name))
      return all([type.typeParameters?.params[0]])
    return this.declared.has(name.name) ? all(this.declared.get(name.name)!) : [type]
  }

  members(type: t.Node | null | undefined): Members {
    const members: Members = new Map()
    for (const part of this.parts(type)) {
      const body = t.isTSInterfaceBody(part)
        ? part.body
        : t.isTSTypeLiteral(part)
          ? part.members
          : []
      for (const each of body) {
        if (t.isTSPropertySignature(each))
          members.set(keyName(each)!, each.typeAnnotation?.typeAnnotation)
        if (t.isTSMethodSignature(each)) members.set(keyName(each)!, t.tsFunctionType(null, []))
      }
    }
    return members
  }

  isBoolean(type: t.Node | undefined): boolean {
    const parts = this.parts(type)
    const isFlag = (each: t.Node) =>
      t.isTSBooleanKeyword(each) || (t.isTSLiteralType(each) && t.isBooleanLiteral(each.literal))
    return parts.some(isFlag) && !parts.some((each) => t.isTSStringKeyword(each))
  }

  isFunction(type: t.Node | undefined): boolean {
    return this.parts(type).some((each) => t.isTSFunctionType(each))
  }
}

const annotationOf = (node: t.Node | undefined): t.Node | null | undefined =>
  t.isAssignmentPattern(node)
    ? annotationOf(node.left)
    : (node as t.Identifier | undefined)?.typeAnnotation

function hintsFor(
  types: Types,
  definition: t.Node,
  propsTypes: (t.Node | null | undefined)[],
): t.ObjectProperty[] {
  const members: Members = new Map(propsTypes.flatMap((type) => [...types.members(type)]))
  const booleans = new Set([...members.keys()].filter((name) => types.isBoolean(members.get(name))))
  // With no types, a default gives it away: `({ open = false })`.
  walk(definition, (node) => {
    if (
      t.isObjectProperty(node) &&
      t.isAssignmentPattern(node.value) &&
      t.isBooleanLiteral(node.value.right)
    )
      booleans.add(keyName(node) ?? '')
  })
  const callsChildren =
    types.isFunction(members.get('children')) ||
    contains(definition, (node) => {
      const callee = isCall(node) && bare(node.callee)
      return (
        callee &&
        (memberName(callee) === 'children' || t.isIdentifier(callee, { name: 'children' }))
      )
    })
  return [
    ...(booleans.size ? [property('booleans', t.valueToNode([...booleans]))] : []),
    ...(callsChildren ? [property('callsChildren', t.booleanLiteral(true))] : []),
  ]
}

/** The `Props` in `const Name: Component<Props> = …`. */
function declaredProps({ parent }: NodePath): t.Node | undefined {
  const annotation = t.isVariableDeclarator(parent) ? annotationOf(parent.id) : undefined
  const type = t.isTSTypeAnnotation(annotation) ? annotation.typeAnnotation : undefined
  return t.isTSTypeReference(type) ? type.typeParameters?.params[0] : undefined
}

export function addTemplateHints(file: File): void {
  const types = new Types(file)
  const named = (key: string, name: string | undefined) =>
    name ? [property(key, t.stringLiteral(name))] : []
  file.program.traverse({
    CallExpression(path) {
      const { node } = path
      if (importedName(path, node.callee) !== 'withKairo' || !node.arguments.length) return
      const [setup, given] = node.arguments as t.Expression[]
      const propsTypes = [
        node.typeParameters?.params[0],
        t.isFunction(setup) ? annotationOf(setup.params[0]) : undefined,
        declaredProps(path),
      ]
      const hints = [...named('name', nameOf(path)), ...hintsFor(types, node, propsTypes)]
      if (hints.length)
        node.arguments[1] = t.objectExpression([
          ...hints,
          ...(given ? [t.spreadElement(given)] : []),
        ])
    },
    Function(path) {
      const view = file.views.get(path.node)
      if (view?.kind !== 'component') return
      const propsTypes = [annotationOf(path.node.params[0]), declaredProps(path)]
      view.hints = t.objectExpression([
        ...named('displayName', view.name),
        ...hintsFor(types, path.node, propsTypes),
      ])
    },
  })
}
