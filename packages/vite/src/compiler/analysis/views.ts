// Finds the functions that return JSX, and the lists among it. Vue runs such a function again and
// patches its elements. Solid would rebuild them, which the passes in `solid/` prevent.

import { type NodePath, types as t } from '@babel/core'
import { type File, importedName } from '../file.ts'
import {
  attributeName,
  bare,
  type Call,
  contains,
  elementName,
  findAttribute,
  hasSpread,
  isCall,
  isCapitalised,
  isInlineFunction,
  isJSX,
  isMember,
  keyName,
  leaves,
  memberName,
  outermostArm,
  resultsOf,
  returnedBy,
  returnsOf,
  withCasts,
} from '../syntax.ts'
import { findHazard } from './hazards.ts'

export type ViewKind =
  /** What a setup returns. */
  | 'render'
  /** A capitalised function. */
  | 'component'
  /** The child or the fallback of `<For>`, `<Show>` or `<ErrorBoundary>`. */
  | 'child'
  /** A row whose item can be replaced: of `<For by>`, or of `.map()`. */
  | 'row'
  /** A render prop, or any other function. Its caller may do anything with the result. */
  | 'helper'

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

const BUILT_INS = /^(ErrorBoundary|For|KairoApp|Portal|Show)$/

/** The name of the component of ours that an element renders, if its props are all in sight. */
export function builtInName(path: NodePath): string | undefined {
  if (!path.isJSXElement() || hasSpread(path.node)) return undefined
  const name = importedName(path, path.node.openingElement.name)
  return BUILT_INS.test(name ?? '') ? name : undefined
}

const callbackOf = (node: t.Node) =>
  isCall(node) && memberName(node.callee) === 'map' && node.arguments.length === 1
    ? bare(node.arguments[0])
    : undefined

const isMarkup = (node: t.Node): boolean =>
  isJSX(node) ||
  (t.isArrayExpression(node) && node.elements.some(isJSX)) ||
  returnsMarkup(callbackOf(node))

const returnsMarkup = (node: t.Node | undefined): boolean =>
  t.isFunction(node) &&
  !node.async &&
  !node.generator &&
  resultsOf(node).flatMap(leaves).some(isMarkup)

export function nameOf(fn: NodePath): string | undefined {
  const { parent } = withCasts(fn)
  if (t.isVariableDeclarator(parent) && t.isIdentifier(parent.id)) return parent.id.name
  if (t.isFunctionDeclaration(fn.node) && fn.node.id) return fn.node.id.name
  return undefined
}

/** The name of the property that holds `fn`, as in `Tabs.Tab = …` or `{ Tab: … }`. */
function propertyNameOf(fn: NodePath): string | undefined {
  const { parent } = withCasts(fn)
  if (t.isObjectMethod(fn.node, { kind: 'method' })) return keyName(fn.node)
  if (t.isObjectProperty(parent)) return keyName(parent)
  return t.isAssignmentExpression(parent) ? memberName(parent.left) : undefined
}

/** Whether a nameless function is where components go: what a factory returns, or an `as` prop. */
function mayBeTag(fn: NodePath<t.Function>): boolean {
  const whole = outermostArm(fn)
  const holder = whole.parentPath?.parent
  const isTagProp =
    t.isJSXAttribute(holder) && /^(as$|component$|[A-Z])/.test(attributeName(holder))
  return fn.node.params.length < 2 && (isTagProp || !!returnedBy(whole))
}

/** Where the value of `path` is used: in place, or wherever the variable that holds it is. */
function usesOf(path: NodePath): NodePath[] {
  const name = nameOf(path)
  const binding = name ? path.parentPath!.scope.getBinding(name) : undefined
  return binding?.constant ? binding.referencePaths : [path]
}

const isSetup = (fn: NodePath) =>
  usesOf(fn).some((use) => {
    const { parent, key } = withCasts(use)
    return isCall(parent) && key === 0 && importedName(use, parent.callee) === 'withKairo'
  })

const isRender = (fn: NodePath) =>
  usesOf(fn).some((use) => {
    const arm = outermostArm(use)
    const setup = returnedBy(t.isSequenceExpression(arm.parent) ? arm.parentPath! : arm)
    return !!setup && isSetup(setup)
  })

function isComponent(fn: NodePath<t.Function>): boolean {
  const isDefault = t.isExportDefaultDeclaration(withCasts(fn).parent)
  const name = nameOf(fn) ?? propertyNameOf(fn) ?? ('id' in fn.node ? fn.node.id?.name : undefined)
  const named = isCapitalised(name) || (isDefault && !name)
  if (!named || fn.node.params.length > 1 || fn.node.async || fn.node.generator) return false
  if (returnsMarkup(fn.node)) return true
  // One that returns only its children, or text, shows what it is by being used as a tag.
  const passesChildren = (leaf: t.Node) =>
    memberName(leaf) === 'children' || t.isIdentifier(leaf, { name: 'children' })
  return (
    resultsOf(fn.node).flatMap(leaves).some(passesChildren) ||
    usesOf(fn).some((use) => t.isJSXOpeningElement(use.parent))
  )
}

/** The element whose child, or whose `fallback`, the expression at `path` is. */
function holderOf(path: NodePath): NodePath | undefined {
  if (!t.isJSXExpressionContainer(path.parent)) return undefined
  const holder = path.parentPath!.parentPath!
  if (!holder.isJSXAttribute()) return holder
  const element = holder.parentPath.parentPath!
  return attributeName(holder.node) === 'fallback' && builtInName(element) ? element : undefined
}

function kindOf(fn: NodePath<t.Function>): ViewKind | undefined {
  if (fn.node.async || fn.node.generator) return undefined
  if (isRender(fn)) return 'render'
  if (isComponent(fn)) return 'component'
  const { parentPath } = withCasts(fn)
  const holder = holderOf(withCasts(fn))
  if (holder && builtInName(holder)) return findAttribute(holder.node, 'by') ? 'row' : 'child'
  if (callbackOf(parentPath!.node) === fn.node && isList(parentPath as NodePath<Call>)) return 'row'
  return returnsMarkup(fn.node) ? 'helper' : undefined
}

/** Whether nothing but showing can be done with the value at `path`. */
export function isShown(path: NodePath, isJSXForSure: boolean, seen = new Set<t.Node>()): boolean {
  const whole = outermostArm(path)
  // A function that calls itself adds no use of its own.
  if (seen.has(whole.node)) return true
  seen.add(whole.node)

  const holder = holderOf(whole)
  // A component may take data as its child.
  if (holder) return isJSXForSure || holder.isJSXFragment() || !!elementName(holder.node)
  const isEachShown = (uses: NodePath[]) =>
    uses.length > 0 && uses.every((use) => use !== whole && isShown(use, isJSXForSure, seen))
  if (whole.key === 'init') return isEachShown(usesOf(whole))

  const fn = returnedBy(whole)
  const kind = fn && kindOf(fn)
  if (kind !== 'helper') return !!kind
  const uses = usesOf(fn!)
  return (
    uses.every((use) => use.key === 'callee') && isEachShown(uses.map((use) => use.parentPath!))
  )
}

function isList(call: NodePath<Call>): boolean {
  const callback = callbackOf(call.node)
  if (!callback || t.isSpreadElement(callback)) return false
  const isText = isInlineFunction(callback) && !resultsOf(callback).flatMap(leaves).some(isCall)
  return returnsMarkup(callback) ? isShown(call, true) : !isText && isShown(call, false)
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
      const isTag = kind === 'helper' && mayBeTag(fn)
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

const hasKey = (node: t.Node | undefined) =>
  t.isFunction(node) &&
  resultsOf(node)
    .flatMap(leaves)
    .some((leaf) => findAttribute(leaf, 'key'))

/** Solid's rows follow a key only where the compiler sees both it and the list. */
function checkKeys(file: File, call: NodePath<Call>): void {
  const { callee, arguments: args } = call.node
  const isRearranged = isMember(callee) && isMarkup(bare(callee.object))
  const isFlattened = memberName(callee) === 'flatMap' && returnsMarkup(args[0])
  if ((isRearranged || isFlattened) && isShown(call, true))
    return file.warn(
      call.node,
      `Solid rebuilds every element that .${memberName(callee)}() returns, each time. Apply it to the data, and end with .map(). For a few elements, write them as children, with && for those that may be absent.`,
    )
  const callback = callbackOf(call.node)
  if (!callback) return
  if (!file.lists.has(call.node)) {
    if (hasKey(callback) && call.key !== 'object')
      file.warn(
        call.node,
        'This list is used as a value, so Solid rebuilds its rows whatever their keys. Write the .map() among the children, or use <For each by>.',
      )
    return
  }
  const results = isInlineFunction(callback) ? resultsOf(callback).flatMap(leaves) : []
  const helpers = [callback, ...results.filter(isCall).map(({ callee }) => callee)]
  for (const helper of helpers.filter((each) => t.isIdentifier(each))) {
    const declared = call.scope.getBinding(helper.name)?.path.node
    if (hasKey(t.isVariableDeclarator(declared) ? (declared.init ?? undefined) : declared))
      file.warn(
        helper,
        `The key inside ${helper.name}() cannot order this list in Solid. Write the keyed element in the .map() itself, or use <For each by>.`,
      )
  }
}
