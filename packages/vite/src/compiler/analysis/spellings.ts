// Warns of JSX that has no one meaning, with the spelling that does.

import { type NodePath, types as t } from '@babel/core'
import { type File, importedName } from '../file.ts'
import { attributeName, attributeValue, childrenOf, elementName, findAttribute } from '../jsx.ts'
import {
  isCall,
  isCapitalised,
  isMember,
  isPrimitive,
  mayRead,
  isReassigned,
  leaves,
  resultsOf,
} from '../syntax.ts'
import { isMarkup, nameOf, returnsMarkup } from './kinds.ts'

const ONE_HOST: [pattern: RegExp, host: string, instead: string][] = [
  [/^v-?[mM]odel/, 'Vue', 'value={…} with onInput, or checked={…} with onChange'],
  [/^v-?[sS]how$/, 'Vue', 'hidden={…}, or <Show>'],
  [/^v-?[hH]tml$/, 'Vue', 'innerHTML={…}'],
  [/^v-?[sS]lots$/, 'Vue', 'a prop for each slot: header={<h1 />}'],
  [/^v-/, 'Vue', 'ref={(element) => …}'],
  [/^onVnode/, 'Vue', 'ref={(element) => …}, or an effect()'],
  [/^on[A-Z]\w+(Once|Passive)$/, 'Vue', 'addEventListener in a ref'],
  [/^classList$|^class:/, 'Solid', 'class={{ name: isOn }}'],
  [/^style:/, 'Solid', 'style={{ name: value }}'],
  [/^use:/, 'Solid', 'ref={(element) => …}'],
  [/^(attr|bool|prop):/, 'Solid', 'the name with no prefix'],
  [/^oncapture:/, 'Solid', 'onClickCapture, for a click'],
  [/^on[a-z]{3,}$/, 'Solid 1.9', 'a capital after "on": onClick'],
  [/^innerText$/, 'a browser', 'textContent={…}'],
  [/^dangerouslySetInnerHTML$/, 'React', 'innerHTML={…}'],
]

/** Solid builds elements from HTML, whose parser moves or closes these. */
const MISPLACED: [parent: RegExp, child: RegExp, instead: string][] = [
  [/^table$/, /^t[rdh]$/, 'Put the rows in a <tbody>'],
  [/^t(able|body|head|foot|r)$/, /^(?!t|col|caption|script|style)/, 'Put it in a <td>'],
  [
    /^p$/,
    /^(article|aside|blockquote|details|div|dl|fieldset|figure|footer|form|h[1-6r]|header|main|nav|[ou]l|p|pre|section|table)$/,
    'Use a <div> for the outer one, or a <span> for the inner',
  ],
  [/^(?!tr$|template$)/, /^t[dh]$/, 'Put it in a <tr>'],
  [/^(?!t(body|head|foot|emplate)$)/, /^tr$/, 'Put it in a <tbody>'],
  [/^a$/, /^a$/, 'Put them side by side'],
  [/^button$/, /^button$/, 'Put them side by side'],
]

const NEEDS_SETUP = /^(computed|effect|inject|mut[A-Z]\w+|mutable|provide|toBehavior|useId)$/

/** The view that evaluates `path` as it renders, if one does. */
function renderingView(file: File, path: NodePath) {
  const fn = path.getFunctionParent()
  return fn ? file.views.get(fn.node) : undefined
}

/** Whether a call's arguments read a member, or a variable of a view. */
function takesState(file: File, call: NodePath): boolean {
  let found = false
  call.traverse({
    'MemberExpression|OptionalMemberExpression': () => void (found = true),
    Identifier(use) {
      const binding =
        use.key !== 'callee' && use.isReferenced() && use.scope.getBinding(use.node.name)
      if (binding && file.views.has(binding.scope.getFunctionParent()?.block as t.Node))
        found = true
    },
  })
  return found
}

/** Whether a function is exported and capitalised, and builds text or takes props and may. */
function looksLikeComponent(fn: NodePath<t.Function>): boolean {
  const { async, params } = fn.node
  const statement = fn.isStatement() ? fn : fn.parentPath.parentPath
  if (async || !isCapitalised(nameOf(fn)) || !t.isExportDeclaration(statement?.parent)) return false
  const results = resultsOf(fn.node).flatMap(leaves)
  const buildsText = results.some((each) => isPrimitive(each) && mayRead(each))
  if (!params.length) return buildsText
  const takesProps = t.isObjectPattern(params[0]) || t.isIdentifier(params[0], { name: 'props' })
  const mayBeText = (each: t.Node) =>
    isCall(each) || isMember(each) || t.isTemplateLiteral(each) || t.isBinaryExpression(each)
  return takesProps && params.length === 1 && results.some(mayBeText)
}

export function checkSpellings(file: File): void {
  file.program.traverse({
    JSXAttribute(path) {
      const name = attributeName(path.node)
      const value = attributeValue(path.node)
      const declared =
        name === 'ref' && t.isIdentifier(value) && path.scope.getBinding(value.name)?.path.node
      if (declared && t.isVariableDeclarator(declared) && t.isObjectExpression(declared.init))
        file.warn(
          path.node,
          'A ref is a callback or a variable, not an object. Write ref={object.current}.',
        )
      const isOnElement = elementName(path.parentPath.parent)?.includes('-') === false
      if (isOnElement && /^on[A-Z:]/.test(name) && t.isArrayExpression(value))
        file.warn(
          path.node,
          'An array as a handler means something else in each host. Write one function.',
        )
      const match = ONE_HOST.find(([pattern]) => pattern.test(name))
      if (match && (isOnElement || name.startsWith('v-')))
        file.warn(path.node, `\`${name}\` works only in ${match[1]}. Write ${match[2]}.`)
    },

    JSXElement({ node }) {
      const tag = elementName(node)
      for (const child of childrenOf(node)) {
        if (t.isObjectExpression(child))
          file.warn(
            child,
            'An object of slots works only in Vue. Write a prop for each: header={<h1 />}.',
          )
        const inner = elementName(child)
        const match = tag && inner && MISPLACED.find(([a, b]) => a.test(tag) && b.test(inner))
        if (match) file.warn(child, `HTML has no <${inner}> directly in a <${tag}>. ${match[2]}.`)
      }
      if (tag === 'template' && node.children.length)
        file.warn(
          node,
          'Each host puts the children of a <template> elsewhere. Write innerHTML={…}.',
        )
      if (tag === 'textarea' && node.children.length && !findAttribute(node, 'value'))
        file.warn(
          node,
          'A <textarea> does not follow its children. Write value={…} or defaultValue={…}.',
        )
    },

    CallExpression(path) {
      const name = importedName(path, path.node.callee, /^(kairo|@kairo\/jsx)$/) ?? ''
      const view = renderingView(file, path)
      const { callee, arguments: args } = path.node
      if (name === 'computed' && returnsMarkup(args[0]))
        file.warn(
          path.node,
          'Solid rebuilds the JSX of a computed() each time, and cannot hydrate it. Compute the data, and write the JSX in the render function.',
        )
      const called = t.isIdentifier(callee)
        ? path.scope.getBinding(callee.name)?.path.node
        : undefined
      const component = file.views.get((t.isVariableDeclarator(called) ? called.init : called)!)
      if (view && component?.kind === 'component' && takesState(file, path))
        file.warn(
          path.node,
          `Solid rebuilds what ${component.name}() returns whenever its argument changes. Write <${component.name} />.`,
        )
      if (!view || view.kind === 'helper') return
      if (NEEDS_SETUP.test(name) || name === 'withKairo' || name === 'lazy')
        file.warn(
          path.node,
          `${name}() runs again with each render in Vue, and only once in Solid. Call it in a setup function: withKairo(() => { …; return (props) => <… /> }).`,
        )
    },

    Function(path) {
      const view = file.views.get(path.node)
      const outer = renderingView(file, path)
      if (
        path.node.async &&
        isCapitalised(nameOf(path)) &&
        resultsOf(path.node).flatMap(leaves).some(isMarkup)
      )
        file.warn(
          path.node,
          'An async component works only in Solid 2. Load the data in setup, into a mutable(), or the component with lazy().',
        )
      if (!view && looksLikeComponent(path))
        file.warn(
          path.node,
          `${nameOf(path)} returns no JSX, so as a component it would never update in Solid. Return <>{…}</>.`,
        )
      if (view?.kind === 'component' && outer && outer.kind !== 'helper')
        file.warn(
          path.node,
          `Each render makes ${view.name} a new component in Vue, which loses its elements. Declare it outside the function that renders.`,
        )
    },

    ImportDeclaration({ node }) {
      if (/^@kairo\/(vue|solid)(\/v1)?$/.test(node.source.value) && node.importKind !== 'type')
        file.warn(node, `${node.source.value} works in one host only. Import from '@kairo/jsx'.`)
    },

    Identifier(path) {
      if (!path.isReferencedIdentifier()) return
      const binding = path.scope.getBinding(path.node.name)
      const container = path.findParent(
        (each) => each.isJSXExpressionContainer() || each.isFunction(),
      )
      if (!binding || !isReassigned(binding) || !container?.isJSXExpressionContainer()) return
      if (t.isJSXAttribute(container.parent) && attributeName(container.parent) === 'ref') return
      // A view's own variables are reported as its hazards.
      const owner = binding.scope.getFunctionParent()?.block
      if (!renderingView(file, path) || (owner && file.views.has(owner))) return
      file.warn(
        path.node,
        `\`${path.node.name}\` is reassigned, which Vue shows at its next render and Solid never does. Keep it in a mutable().`,
      )
    },
  })
}
