// What a function or a list is for, judged by where it is written and how it is used.

import { type NodePath, types as t } from '@babel/core'
import { importedName } from '../file.ts'
import { attributeName, elementName, findAttribute, hasSpread } from '../jsx.ts'
import {
  bare,
  type Call,
  isCall,
  isCapitalised,
  isInlineFunction,
  isJSX,
  isPrimitive,
  keyName,
  leaves,
  memberName,
  outermostArm,
  resultsOf,
  returnedBy,
  withCasts,
} from '../syntax.ts'
import { returnsMarkupIndirectly } from './indirect.ts'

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

const BUILT_INS = /^(ErrorBoundary|For|KairoApp|Portal|Show)$/

/** The name of the component of ours that an element renders, if its props are all in sight. */
export function builtInName(path: NodePath): string | undefined {
  if (!path.isJSXElement() || hasSpread(path.node)) return undefined
  const name = importedName(path, path.node.openingElement.name)
  return BUILT_INS.test(name ?? '') ? name : undefined
}

export const callbackOf = (node: t.Node) =>
  isCall(node) && memberName(node.callee) === 'map' && node.arguments.length === 1
    ? bare(node.arguments[0])
    : undefined

export const isMarkup = (node: t.Node): boolean =>
  isJSX(node) ||
  (t.isArrayExpression(node) && node.elements.some(isJSX)) ||
  returnsMarkup(callbackOf(node))

export const returnsMarkup = (node: t.Node | undefined): boolean =>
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

const takesOnlyProps = ({ params }: t.Function) => params.length < 2 && !t.isRestElement(params[0])

/** Whether a nameless function is where components go: what a factory returns, or an `as` prop. */
export function mayBeTag(fn: NodePath<t.Function>): boolean {
  const whole = outermostArm(fn)
  const holder = whole.parentPath?.parent
  const isTagProp =
    t.isJSXAttribute(holder) && /^(as$|component$|[A-Z])/.test(attributeName(holder))
  return takesOnlyProps(fn.node) && (isTagProp || !!returnedBy(whole))
}

/** Where the value of `path` is used: in place, or wherever the variable that holds it is. */
function usesOf(path: NodePath): NodePath[] {
  const name = nameOf(path)
  const binding = name ? path.parentPath!.scope.getBinding(name) : undefined
  return binding?.constant ? binding.referencePaths : [path]
}

export const isSetup = (fn: NodePath): boolean =>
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
  if (!named || !takesOnlyProps(fn.node)) return false
  if (returnsMarkup(fn.node) || returnsMarkupIndirectly(fn, isMarkup)) return true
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

export function kindOf(fn: NodePath<t.Function>): ViewKind | undefined {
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

const deciding = new WeakSet<t.Node>()

/** Whether a call is a `.map()` whose result is only shown. */
export function isList(call: NodePath<Call>): boolean {
  const callback = callbackOf(call.node)
  if (!callback || t.isSpreadElement(callback)) return false
  if (isInlineFunction(callback) && resultsOf(callback).every(isPrimitive)) return false
  // A row that returns the list it is in, as in a tree, adds no use of its own.
  if (deciding.has(call.node)) return true
  deciding.add(call.node)
  const result = isShown(call, returnsMarkup(callback))
  deciding.delete(call.node)
  return result
}
