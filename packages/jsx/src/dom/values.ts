// Values in the one form that every host reads alike.

import { hyphenate } from './attributes.ts'

const UNITLESS =
  /^--|^(-\w+-)?(animation-iteration-count|aspect-ratio|border-image-(outset|slice|width)|column-count|columns|flex(-grow|-shrink)?|font-(size-adjust|weight)|grid-(area|(row|column)(-start|-end)?)|initial-letter|line-(clamp|height)|math-depth|order|orphans|scale|shape-image-threshold|stroke-(dash\w+|miterlimit|width)|tab-size|widows|z-index|zoom|(\w+-)?opacity)$/

/** Not `Object(value) === value`, which allocates for each string and number. */
export const isObject = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'object' && value !== null)

/** A string, an array or an object of classes, as a string. */
export function classes(value: unknown): string | undefined {
  if (!value || value === true) return undefined
  if (typeof value !== 'object') return `${value as string}`
  const names = Array.isArray(value)
    ? value.map(classes).filter(Boolean)
    : Object.keys(value).filter((name) => (value as Record<string, unknown>)[name])
  return names.join(' ') || undefined
}

export const styleName = (key: string): string => (key.startsWith('--') ? key : hyphenate(key))

export const isUnitless = (name: string): boolean => UNITLESS.test(name)

/** The value of a style property that takes a bare number. */
export const unitless = (value: unknown): string | undefined =>
  value == null || value === '' || typeof value === 'boolean' ? undefined : `${value as string}`

/** The value of a style property that takes a length. */
export const length = (value: unknown): string | undefined =>
  typeof value === 'number' ? `${value}px` : unitless(value)

// A semicolon inside quotes or brackets, as in a data URL, ends no declaration.
const DECLARATION = /([-\w]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g

/** A string, an array or an object of styles, as a string or an object with CSS's names. */
export function styles(value: unknown): string | Record<string, string> | undefined {
  if (typeof value === 'string') return value || undefined
  let declarations: Record<string, string> | undefined
  for (const part of [value].flat(Infinity)) {
    if (typeof part === 'string') {
      for (const [, name, text] of part.matchAll(DECLARATION))
        (declarations ??= {})[name!] = text!.trim()
    } else if (part) {
      for (const [key, given] of Object.entries(part)) {
        const name = styleName(key)
        const text = (isUnitless(name) ? unitless : length)(given)
        if (text !== undefined) (declarations ??= {})[name] = text
      }
    }
  }
  const entries = Object.entries(declarations ?? {})
  // Solid takes a priority only in a string.
  const hasPriority = entries.some(([, text]) => text.endsWith('!important'))
  return hasPriority ? entries.map((entry) => entry.join(':')).join(';') : declarations
}

/** A component's `style`. Vue would merge an array by a rule of its own. */
export const passedStyle = (value: unknown): unknown =>
  Array.isArray(value) ? styles(value) : value

/** A prop as a component gets it. Vue converts these two on the way in, so every host does. */
export const passedProp = (name: string, value: unknown): unknown =>
  name === 'class' ? classes(value) : name === 'style' ? passedStyle(value) : value

export const boolean = (value: unknown): boolean | string =>
  value === 'until-found' ? value : !!value

/** Vue's server drops a URL, a Date or a bigint. A Trusted Type has to stay one. */
const attributeValue = (value: any): unknown =>
  typeof value === 'bigint' ||
  (value && typeof value === 'object' && !/^Trusted(HTML|Script)/.test(value[Symbol.toStringTag]))
    ? `${value}`
    : (value ?? undefined)

export const enumerated = (value: unknown): unknown =>
  typeof value === 'boolean' ? `${value}` : attributeValue(value)

export const text = (value: unknown): unknown =>
  value === true ? '' : value === false ? undefined : attributeValue(value)

/** The value of `innerHTML` or `textContent`. */
export const content = (value: unknown): unknown =>
  typeof value === 'number' ? `${value}` : (text(value) ?? '')

/** Children made of text and values as one string, unless one of them is more than text. */
export function joinText(parts: unknown[]): string | undefined {
  if (parts.some(isObject)) return undefined
  return parts.filter((part) => typeof part !== 'boolean').join('')
}
