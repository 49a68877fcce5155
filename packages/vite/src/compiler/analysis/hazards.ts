// Solid keeps a function's elements only if each of its constants can be computed again by itself.
// That is not so where order matters: after a side effect, an assignment or a mutation.

import { type NodePath, types as t } from '@babel/core'
import type { Binding } from '@babel/traverse'
import { attributeName } from '../jsx.ts'
import {
  bare,
  contains,
  isCall,
  isJSX,
  isMember,
  memberName,
  rootOf,
  withCasts,
} from '../syntax.ts'

export interface Hazard {
  node: t.Node
  message: string
}

const CONSEQUENCE = 'so Solid rebuilds all its elements when a value that it reads changes.'
const MUTATOR = /^(add|clear|delete|fill|pop|push|reverse|set|shift|sort|splice|unshift)$/
const HARMLESS =
  /^(Break|Empty|Return|Throw)Statement$|^FunctionDeclaration$|^TS(Interface|TypeAlias)/

function findStatement(statements: (t.Statement | null | undefined)[]): t.Statement | undefined {
  for (const statement of statements) {
    let inner: (t.Statement | null | undefined)[]
    if (t.isBlockStatement(statement)) inner = statement.body
    else if (t.isIfStatement(statement)) inner = [statement.consequent, statement.alternate]
    else if (t.isSwitchStatement(statement))
      inner = statement.cases.flatMap(({ consequent }) => consequent)
    else if (!statement || HARMLESS.test(statement.type)) continue
    else if (t.isVariableDeclaration(statement) && /^(const|let)$/.test(statement.kind)) continue
    else return statement
    const found = findStatement(inner)
    if (found) return found
  }
}

/** Whether `path` is in a handler or a ref, and so runs after the render. */
const runsLater = (path: NodePath): boolean =>
  !!path.findParent(
    (parent) => parent.isJSXAttribute() && /^(on[A-Z:]|ref$)/.test(attributeName(parent.node)),
  )

function mutates(reference: NodePath): boolean {
  let target = withCasts(reference)
  if (target.key !== 'object') return false
  while (target.key === 'object' && isMember(target.parent)) target = withCasts(target.parentPath!)
  const { parent, key, node } = target
  if (key === 'callee') return MUTATOR.test(memberName(bare(node)) ?? '')
  return (
    (t.isAssignmentExpression(parent) && key === 'left') ||
    t.isUpdateExpression(parent) ||
    t.isUnaryExpression(parent, { operator: 'delete' })
  )
}

/** Whether a constant holds an object made for it, as opposed to state that it merely names. */
function isFresh({ path }: Binding): boolean {
  const init = path.isVariableDeclarator() ? bare(path.node.init) : undefined
  return !!init && (isCall(init) || !t.isIdentifier(rootOf(init)))
}

export function findHazard(fn: NodePath<t.Function>): Hazard | undefined {
  const statement = t.isBlockStatement(fn.node.body) ? findStatement([fn.node.body]) : undefined
  const bindings = new Set(Object.values(fn.scope.bindings))
  fn.traverse({
    Function: (inner) => inner.skip(),
    Scopable: ({ scope }) => Object.values(scope.bindings).forEach((each) => bindings.add(each)),
  })

  for (const binding of bindings) {
    const { name } = binding.identifier
    const [assignment] = binding.constantViolations
    if (assignment && !runsLater(assignment)) {
      return {
        node: assignment.node,
        message: `\`${name}\` is reassigned while this function renders, ${CONSEQUENCE} Make it a const: write a condition with ?:, and a loop with .map().`,
      }
    }
    if (assignment) {
      return {
        node: assignment.node,
        message: `\`${name}\` is declared anew by each render in Vue, and only once in Solid. Declare it in the setup function.`,
      }
    }
    const mutation =
      isFresh(binding) && binding.referencePaths.find((each) => mutates(each) && !runsLater(each))
    if (mutation) {
      return {
        node: mutation.node,
        message: `\`${name}\` is changed in place while this function renders, ${CONSEQUENCE} Build it in one expression, or in a computed().`,
      }
    }
  }

  if (t.isTryStatement(statement) && contains(statement.block, isJSX)) {
    return {
      node: statement,
      message:
        'Solid evaluates JSX later, so this try does not catch its errors. Use <ErrorBoundary>, or catch them in a function that returns the value.',
    }
  }
  return (
    statement && {
      node: statement,
      message: `This statement may have a side effect, and the function returns JSX, ${CONSEQUENCE} Keep to const, if, switch and return here, and move it to setup, a computed() or an effect().`,
    }
  )
}
