// Small questions about syntax, and builders for it.

import { type NodePath, types as t } from '@babel/core'
import type { Binding } from '@babel/traverse'

export type JSX = t.JSXElement | t.JSXFragment
export type Call = t.CallExpression | t.OptionalCallExpression
export type InlineFunction = t.ArrowFunctionExpression | t.FunctionExpression

export const isJSX = (node?: t.Node | null): node is JSX =>
  t.isJSXElement(node) || t.isJSXFragment(node)

export const isCall = (node?: t.Node | null): node is Call =>
  t.isCallExpression(node) || t.isOptionalCallExpression(node)

export const isMember = (node?: t.Node | null): node is t.MemberExpression =>
  t.isMemberExpression(node) || t.isOptionalMemberExpression(node)

export const isInlineFunction = (node?: t.Node | null): node is InlineFunction =>
  t.isArrowFunctionExpression(node) || t.isFunctionExpression(node)

export const isCapitalised = (name = ''): boolean => /^[A-Z]/.test(name)

/** Not Babel's `constant`, which is false for every import. */
export const isReassigned = (binding?: Binding): boolean => !!binding?.constantViolations.length

const TYPE_WRAPPER = /^TS(As|Satisfies|NonNull|Instantiation)Expression$/

/** `node` without the casts around it. */
export function bare<T extends t.Node | null | undefined>(node: T): T {
  return node && TYPE_WRAPPER.test(node.type)
    ? bare((node as t.TSAsExpression).expression as T)
    : node
}

/** The outermost cast around `path`, or `path`. */
export const withCasts = (path: NodePath): NodePath =>
  TYPE_WRAPPER.test(path.parent.type) ? withCasts(path.parentPath!) : path

export const memberName = (node: t.Node): string | undefined =>
  isMember(node) && !node.computed && t.isIdentifier(node.property) ? node.property.name : undefined

export const rootOf = (node: t.Node): t.Node =>
  isMember(bare(node)) ? rootOf((bare(node) as t.MemberExpression).object) : bare(node)

export function keyName({
  key,
  computed,
}: {
  key: t.Node
  computed?: boolean
}): string | undefined {
  if (t.isStringLiteral(key)) return key.value
  return !computed && t.isIdentifier(key) ? key.name : undefined
}

/** The operands that an expression may evaluate to: the arms of its conditions. */
export function leaves(expression: t.Node): t.Node[] {
  const node = bare(expression)
  if (t.isConditionalExpression(node)) return [node.consequent, node.alternate].flatMap(leaves)
  if (!t.isLogicalExpression(node)) return [node]
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(leaves)
}

/** The whole expression that `path` is an arm of. */
export function outermostArm(path: NodePath): NodePath {
  const arm = withCasts(path)
  const { parent } = arm
  const isArm =
    (t.isConditionalExpression(parent) && arm.key !== 'test') ||
    (t.isLogicalExpression(parent) && (arm.key === 'right' || parent.operator !== '&&'))
  return isArm ? outermostArm(arm.parentPath!) : arm
}

/** Visits `node` and what is below it, except below where `visit` returns false. */
export function walk(node: t.Node | null | undefined, visit: (node: t.Node) => unknown): void {
  if (!node || visit(node) === false) return
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    for (const child of [node[key as keyof t.Node]].flat()) walk(child as unknown as t.Node, visit)
  }
}

export function contains(
  node: t.Node,
  test: (node: t.Node) => unknown,
  skip: (node: t.Node) => unknown = () => false,
): boolean {
  let found = false
  walk(node, (each) => !found && !skip(each) && !(found = !!test(each)))
  return found
}

/** Replaces nodes from the top down. What `rule` returns is then searched in its turn. */
export function rewrite(node: t.Node, rule: (node: t.Node) => t.Node | undefined): t.Node {
  const result = rule(node) ?? node
  const fields = result as unknown as Record<string, t.Node | (t.Node | null)[] | null>
  for (const key of t.VISITOR_KEYS[result.type] ?? []) {
    const value = fields[key]
    if (Array.isArray(value)) fields[key] = value.map((child) => child && rewrite(child, rule))
    else if (value) fields[key] = rewrite(value, rule)
  }
  if (isJSX(result)) result.children = result.children.map(asChild)
  return result
}

export function returnsOf(fn: t.Function): t.ReturnStatement[] {
  const found: t.ReturnStatement[] = []
  walk(fn.body, (node) => {
    if (t.isReturnStatement(node)) found.push(node)
    return t.isStatement(node) || t.isSwitchCase(node) || t.isCatchClause(node)
      ? !t.isFunction(node)
      : false
  })
  return found
}

export const resultsOf = (fn: t.Function): t.Node[] =>
  t.isExpression(fn.body) ? [fn.body] : returnsOf(fn).flatMap(({ argument }) => argument ?? [])

export function mapResults(fn: t.Function, map: (result: t.Expression) => t.Expression): void {
  if (t.isExpression(fn.body)) fn.body = map(fn.body)
  else for (const each of returnsOf(fn)) each.argument &&= map(each.argument)
}

/** The statements of a function's body, which is made a block if it was not one. */
export function statementsOf(fn: t.Function): t.Statement[] {
  if (t.isExpression(fn.body)) fn.body = t.blockStatement([t.returnStatement(fn.body)])
  return fn.body.body
}

/** The function that returns the value of `path`, if one does. */
export function returnedBy(path: NodePath): NodePath<t.Function> | undefined {
  const isResult =
    t.isReturnStatement(path.parent) || (t.isFunction(path.parent) && path.key === 'body')
  return isResult ? (path.getFunctionParent() ?? undefined) : undefined
}

/** Whether evaluating `node` may read state that changes. */
export const mayRead = (node: t.Node, skip: (node: t.Node) => unknown = isJSX): boolean =>
  contains(
    node,
    (each) =>
      isMember(each) ||
      isCall(each) ||
      /^(New|TaggedTemplate)Expression$|^SpreadElement$/.test(each.type) ||
      t.isBinaryExpression(each, { operator: 'in' }),
    (each) => t.isFunction(each) || skip(each),
  )

const TEXT_METHOD =
  /^(join|pad(End|Start)|to(Fixed|ISOString|Locale\w*|LowerCase|String|UpperCase)|trim)$/

/** Whether `node` is sure to be text, a number, a boolean or nothing. */
export const isPrimitive = (node: t.Node): boolean =>
  leaves(node).every(
    (leaf) =>
      (t.isLiteral(leaf) && !t.isRegExpLiteral(leaf)) ||
      t.isBinaryExpression(leaf) ||
      t.isUnaryExpression(leaf) ||
      t.isIdentifier(leaf, { name: 'undefined' }) ||
      memberName(leaf) === 'length' ||
      (isCall(leaf) && TEXT_METHOD.test(memberName(leaf.callee) ?? '')),
  )

export const isText = (node: t.Node): boolean =>
  t.isStringLiteral(node) || t.isTemplateLiteral(node)

export const thunk = (body: t.Expression | t.BlockStatement): t.ArrowFunctionExpression =>
  t.arrowFunctionExpression([], body)

export const constant = (
  name: t.Identifier | t.Pattern,
  value: t.Expression,
): t.VariableDeclaration =>
  t.variableDeclaration('const', [t.variableDeclarator(name as t.Identifier, value)])

export const property = (name: string, value: t.Expression): t.ObjectProperty =>
  t.objectProperty(t.stringLiteral(name), value, name === '__proto__')

/** An optional argument that is `true` or left out. */
export const flag = (isOn: unknown): t.Expression | undefined =>
  isOn ? t.booleanLiteral(true) : undefined

export const pure = <T extends t.Node>(node: T): T => t.addComment(node, 'leading', '#__PURE__')

export const asChild = (node: t.Node): JSX['children'][number] =>
  t.isExpression(node) && !t.isJSXElement(node) ? t.jsxExpressionContainer(node) : (node as JSX)
