import { type Attribute, describe, isContent } from './attributes.ts'
import { commitEvents, type FieldProps, isField, isFieldProp, restoring } from './fields.ts'
import type { Spelling } from './spellings.ts'
import { boolean, classes, content, enumerated, styles, text } from './values.ts'

export type Props = Record<string, any>

export interface ElementProps {
  /** What the host sets. */
  attributes: Props
  /** The handlers that the host has no spelling for. */
  listeners: [Attribute, EventListener][]
  field: FieldProps | undefined
}

const converters = {
  class: classes,
  style: styles,
  boolean,
  enumerated,
  text,
  event: (handler: unknown) => handler || undefined,
  property: (value: unknown) => value,
}

/** Does at run time, for a spread or a field, what the compiler does for other elements. */
export function sortProps(
  tag: string,
  props: Props,
  spell: Spelling,
  afterRender: (callback: () => void) => unknown,
): ElementProps {
  const attributes: Props = {}
  const listeners: ElementProps['listeners'] = []
  let field: FieldProps | undefined

  for (const prop of Object.keys(props)) {
    if (prop === 'children' || prop === 'ref' || prop === 'key') continue
    const given = props[prop]
    if (isFieldProp(prop) && isField(tag)) {
      ;(field ??= {})[prop] = Array.isArray(given) ? [...given] : given
      continue
    }
    const attribute = describe(tag, prop, typeof given === 'string')
    const name = spell(attribute, tag)
    const value = (isContent(prop) ? content : converters[attribute.kind])(given)
    if (!name) {
      if (value) listeners.push([attribute, value as EventListener])
    } else if (value === undefined && attribute.kind !== 'property') delete attributes[name]
    else attributes[name] = value
    // A custom element need not mirror its attributes, so a defined one gets a string both ways.
    if (typeof given === 'string' && tag.includes('-') && globalThis.customElements?.get(tag)) {
      const property = describe(tag, prop, false)
      if (property.kind === 'property') attributes[spell(property, tag)!] = given
    }
  }

  const commit = field && commitEvents(tag, props.type).find((name) => attributes[name])
  if (commit) attributes[commit] = restoring(attributes[commit], afterRender)
  return { attributes, listeners, field }
}

/** A field's props as the server writes them. */
export function servedField({ value, checked, defaultValue, defaultChecked }: FieldProps): Props {
  const served: Props = {}
  if ((value ??= defaultValue) != null)
    served.value = Array.isArray(value) ? value : `${value as string}`
  if (checked ?? defaultChecked) served.checked = true
  return served
}
