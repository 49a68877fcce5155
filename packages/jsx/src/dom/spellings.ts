// How each host wants an attribute spelled. None means that the host has no way to say it.

import { type Attribute, isContent } from './attributes.ts'

export type Spelling = (attribute: Attribute, tag: string) => string | undefined

const handlerName = (event: string) => `on${event[0]!.toUpperCase()}${event.slice(1)}`
const isPlainWord = (event: string) => /^[a-z]+$/.test(event)

export const inVue: Spelling = ({ kind, name, capture }, tag) => {
  if (kind === 'event')
    return (isPlainWord(name) ? handlerName(name) : `on:${name}`) + (capture ? 'Capture' : '')
  if (kind === 'property') return isContent(name) ? name : `.${name}`
  return kind === 'text' && tag.includes('-') ? `^${name}` : name
}

export const inSolid: Spelling = ({ kind, name, capture }) => {
  if (kind === 'event') return capture || !isPlainWord(name) ? undefined : handlerName(name)
  return kind === 'property' && !isContent(name) ? `prop:${name}` : name
}

export const inSolidV1: Spelling = (attribute, tag) => {
  const { kind, name } = attribute
  if (kind === 'boolean' && !/^(checked|hidden|muted|selected)$/.test(name)) return `bool:${name}`
  // Solid 1 would set these as properties.
  if (/^(text|enumerated)$/.test(kind) && (name === 'value' || tag.includes('-')))
    return `attr:${name}`
  return inSolid(attribute, tag)
}
