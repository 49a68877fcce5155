// Gives each attribute the name and the form of value that the host understands.

import { types as t } from '@babel/core'
import { describe, isContent, isField, isFieldProp, type Spelling, values } from '../dom.ts'
import type { File } from '../file.ts'
import { attribute, attributeName, attributeValue, hasSpread, namedAttributes } from '../jsx.ts'
import { bare, contains, isText, keyName, leaves, property } from '../syntax.ts'

/** Another host's own syntax, which has had its warning and is left to the host's compiler. */
export const isForeign = (name: string) =>
  /^(v-|(attr|bool|class|oncapture|prop|style|use):|classList$)/.test(name)

/** Whether the element's props have to be sorted out at run time. */
export function needsRuntime(element: t.JSXElement, tag: string, spell: Spelling): boolean {
  const names = namedAttributes(element).map(attributeName)
  if (names.some(isForeign)) return false
  const canBeWritten = (name: string) =>
    /^[\w:-]+$/.test(spell(describe(tag, name, false), tag) ?? '')
  return (
    hasSpread(element) ||
    tag.includes('-') ||
    (isField(tag) && names.some(isFieldProp)) ||
    !names.every(canBeWritten)
  )
}

type Converter =
  | 'boolean'
  | 'classes'
  | 'content'
  | 'enumerated'
  | 'length'
  | 'passedStyle'
  | 'styles'
  | 'text'
  | 'unitless'

/** Converts a literal now, and anything else when it is evaluated. */
function convert(file: File, converter: Converter, value: t.Expression): t.Expression {
  const node = bare(value)
  if (t.isStringLiteral(node) || t.isNumericLiteral(node) || t.isBooleanLiteral(node))
    return t.valueToNode(values[converter](node.value) as string)
  const isSettled =
    converter !== 'boolean' && !t.isLogicalExpression(node) && leaves(node).every(isText)
  return isSettled ? value : file.call(converter, value)
}

/** An object whose keys are in sight stays an object, which Solid sets one property at a time. */
function convertStyle(file: File, value: t.Expression): t.Expression {
  const object = bare(value)
  const isPlain = (each: t.Node) => t.isObjectProperty(each) && keyName(each) !== undefined
  const isImportant = (each: t.Node) =>
    (t.isStringLiteral(each) && each.value.includes('!important')) ||
    (t.isTemplateElement(each) && each.value.raw.includes('!important'))
  if (
    !t.isObjectExpression(object) ||
    !object.properties.every(isPlain) ||
    contains(object, isImportant)
  )
    return convert(file, 'styles', value)
  let hasVaried = false
  return t.objectExpression(
    (object.properties as t.ObjectProperty[]).map((each) => {
      const name = values.styleName(keyName(each)!)
      const converter = values.isUnitless(name) ? 'unitless' : 'length'
      const given = each.value as t.Expression
      // Solid sets literals first, which would let a shorthand override what follows it.
      const converted = hasVaried ? file.call(converter, given) : convert(file, converter, given)
      hasVaried ||= !t.isStringLiteral(converted)
      return property(name, converted)
    }),
  )
}

export function convertAttributes(
  file: File,
  element: t.JSXElement,
  tag: string,
  spell: Spelling,
  convertHandler: (handler: t.Expression) => t.Expression,
): void {
  const converted = new Map<unknown, t.JSXAttribute | t.JSXSpreadAttribute>()
  for (const written of element.openingElement.attributes) {
    const prop = t.isJSXAttribute(written) ? attributeName(written) : undefined
    if (!prop || isForeign(prop)) {
      converted.set(written, written)
      continue
    }
    const described = describe(tag, prop, false)
    const { kind } = described
    let name = spell(described, tag) ?? prop
    let value = attributeValue(written as t.JSXAttribute)
    if (kind === 'event') value = convertHandler(value)
    else if (kind === 'style') value = convertStyle(file, value)
    else if (kind === 'class') value = convert(file, 'classes', value)
    else if (isContent(prop)) value = convert(file, 'content', value)
    else if (kind === 'boolean' && t.isStringLiteral(value, { value: '' }))
      value = t.booleanLiteral(true)
    else if (kind !== 'property') value = convert(file, kind, value)

    // The attribute alone does not mute an element that was cloned.
    if (name === 'muted' && t.isLiteral(value)) value = file.call('boolean', value)

    // A literal goes into Solid's template, under its plain name.
    const isLiteral = kind !== 'property' && t.isLiteral(value) && !t.isTemplateLiteral(value)
    if (isLiteral && kind !== 'event') name = described.name
    const id = `${kind} ${described.name} ${described.capture}`
    converted.delete(id)
    if (t.isIdentifier(value, { name: 'undefined' })) continue
    if (kind === 'boolean' && t.isBooleanLiteral(value)) {
      if (value.value) converted.set(id, t.inherits(attribute(name), written))
    } else converted.set(id, t.inherits(attribute(name, value), written))
  }
  element.openingElement.attributes = [...converted.values()]
}

/** Vue converts a component's `class` and `style` on the way in. This gets there first, in every host. */
export function convertPassedProps(file: File, element: t.JSXElement): void {
  for (const each of namedAttributes(element)) {
    const [name, value] = [attributeName(each), attributeValue(each)]
    if (name === 'class') each.value = t.jsxExpressionContainer(convert(file, 'classes', value))
    if (name === 'style' && !t.isObjectExpression(value))
      each.value = t.jsxExpressionContainer(convert(file, 'passedStyle', value))
  }
}
