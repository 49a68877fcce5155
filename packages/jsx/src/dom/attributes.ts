// What each prop of an element means. The compiler reads this for the props that it can see, and the
// runtime for those that arrive in a spread.

export type Host = 'vue' | 'solid' | 'solid-v1'

export interface Attribute {
  kind: 'event' | 'class' | 'style' | 'boolean' | 'enumerated' | 'property' | 'text'
  /** The DOM's name for the attribute, the property or the event. */
  name: string
  capture?: boolean
}

const CAMEL_CASED_HTML =
  /^(accessKey|allowFull|auto[A-Z]|cell[A-Z]|charSet|(col|row)Span|commandFor|contentEd|controlsList|crossOrigin|dateTime|dirName|disable[A-Z]|encType|enterKey|fetchPriority|form[A-Z]|hrefLang|image(Sizes|Src)|inputMode|isMap|item[A-Z]|m(ax|in)Length|no[A-Z]|playsInline|popover|readOnly|referrer|spellCheck|src(Doc|Lang|Set)|tabIndex|useMap|writingSug)/
const HYPHENATED =
  /^(accept|alignment|baseline|clip(?!PathU)|color|dominant|fill|flood|font|http|image|letter|lighting|marker(?![HWU])|mask(?=T)|paint|pointer|shape|stop|stroke|text(?![LC])|transform|unicode|vector|word|writing)[A-Z]/
const BOOLEAN =
  /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disable(d|pictureinpicture|remoteplayback)|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected)$/
const ENUMERATED =
  /^(aria-|data-|(contenteditable|draggable|focusable|spellcheck|writingsuggestions)$)/
const PROPERTY =
  /^(currentTime|indeterminate|innerHTML|playbackRate|scroll(Left|Top)|srcObject|textContent|volume)$/
const GLOBAL = /^(class|dir|hidden|id|inert|lang|part|popover|role|slot|style|tabindex|title)$|[-:]/

export const hyphenate = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

/** Whether a prop's value ends up in the element's HTML as its content. */
export const isContent = (name: string): boolean => name === 'innerHTML' || name === 'textContent'

function attributeName(prop: string): string {
  if (prop === 'className') return 'class'
  if (prop === 'htmlFor') return 'for'
  if (CAMEL_CASED_HTML.test(prop)) return prop.toLowerCase()
  if (HYPHENATED.test(prop)) return hyphenate(prop)
  return /^(xlink|xml|xmlns)[A-Z]/.test(prop) ? hyphenate(prop).replace('-', ':') : prop
}

function describeEvent(prop: string): Attribute {
  if (prop[2] === ':') return { kind: 'event', name: prop.slice(3) }
  const capture = /(?<!^on(Got|Lost)Pointer)Capture$/.test(prop)
  const name = prop.slice(2, capture ? -7 : undefined).toLowerCase()
  return { kind: 'event', name: name === 'doubleclick' ? 'dblclick' : name, capture }
}

/** `isString` is for custom elements, which take strings as attributes and the rest as properties. */
export function describe(tag: string, prop: string, isString: boolean): Attribute {
  if (/^on[A-Z:]/.test(prop)) return describeEvent(prop)
  if (PROPERTY.test(prop)) return { kind: 'property', name: prop }
  const name = attributeName(prop)
  if (name === 'class' || name === 'style') return { kind: name, name }
  if (ENUMERATED.test(name)) return { kind: 'enumerated', name }
  if (tag.includes('-') && !isString && !GLOBAL.test(name)) return { kind: 'property', name: prop }
  return { kind: BOOLEAN.test(name) ? 'boolean' : 'text', name }
}
