// Finds the functions that return JSX, and the lists among it. Vue runs such a function again and
// patches its elements. Solid would rebuild them, which the passes in `solid/` prevent.

import { type NodePath, types as t } from '@babel/core'
import type { File } from '../file.ts'
import { bare, type Call, contains, isJSX, resultsOf, returnsOf } from '../syntax.ts'
import { findHazard } from './hazards.ts'
import { isList, kindOf, mayBeTag, nameOf, type ViewKind } from './kinds.ts'
import { checkKeys } from './list-warnings.ts'

export interface View {
  kind: ViewKind
  name: string | undefined
  /** Whether its statements can be rearranged. If not, it is left as written. */
  safe: boolean
  /** Whether Solid hands it an accessor for each argument. */
  live: boolean
  /** Whether it returns the same JSX whatever the state. */
  isStatic: boolean
  /** Whether it returns JSX, and never anything else. */
  isMarkup: boolean
  /** Whether a helper may turn out to be used as a component. */
  mayBeTag: boolean
  /** What a Vue template needs to know about a component. */
  hints?: t.ObjectExpression
}

/** Whether the function can be wrapped in one that calls it with other arguments. */
function canBeWrapped(fn: NodePath<t.Function>): boolean {
  const { node } = fn
  if (t.isMethod(node) && !t.isObjectMethod(node, { kind: 'method' })) return false
  if (node.params.some((param) => t.isRestElement(param))) return false
  if (t.isArrowFunctionExpression(node)) return true
  const own = t.isFunctionExpression(node) && node.id && fn.scope.getOwnBinding(node.id.name)
  if (own && own.referenced) return false
  if (
    t.isFunctionDeclaration(node) &&
    node.id &&
    !fn.parentPath.scope.getBinding(node.id.name)?.constant
  )
    return false
  const needsCaller = (each: t.Node) =>
    t.isThisExpression(each) || t.isSuper(each) || t.isIdentifier(each, { name: 'arguments' })
  return !contains(node, needsCaller)
}

export function findViews(file: File): void {
  file.program.traverse({
    Function(fn) {
      const kind = kindOf(fn)
      if (!kind) return
      const hazard = findHazard(fn)
      if (hazard) file.warn(hazard.node, hazard.message)
      const safe = !hazard
      const isTag = kind === 'helper' && mayBeTag(fn) && canBeWrapped(fn)
      const takesAccessors =
        isTag || ((kind === 'row' || kind === 'helper') && fn.node.params.length > 0)
      const results = resultsOf(fn.node)
      const { body } = fn.node
      const isStraight = !t.isBlockStatement(body) || !body.body.some(isBranching)
      file.views.set(fn.node, {
        kind,
        name: nameOf(fn),
        safe,
        mayBeTag: isTag,
        isMarkup: alwaysReturnsJSX(fn.node),
        live: safe && takesAccessors && canBeWrapped(fn),
        isStatic: safe && isStraight && results.length === 1 && isJSX(bare(results[0])),
      })
    },
    'CallExpression|OptionalCallExpression'(path: NodePath) {
      const call = path as NodePath<Call>
      if (isList(call)) file.lists.add(call.node)
      checkKeys(file, call)
    },
  })
}

function alwaysReturnsJSX(fn: t.Function): boolean {
  const isAlways = (result: t.Node | null | undefined): boolean => {
    const node = bare(result)
    return t.isConditionalExpression(node)
      ? isAlways(node.consequent) && isAlways(node.alternate)
      : isJSX(node)
  }
  if (t.isExpression(fn.body)) return isAlways(fn.body)
  return (
    t.isReturnStatement(fn.body.body.at(-1)) &&
    returnsOf(fn).every(({ argument }) => isAlways(argument))
  )
}

const isBranching = (statement: t.Statement) => /^(If|Switch|Block)Statement$/.test(statement.type)
