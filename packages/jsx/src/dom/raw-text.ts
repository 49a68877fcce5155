// The children of a <style> or a <script>, as HTML in which they cannot open or close an element.

import { isObject, joinText } from './values.ts'

const textOf = (parts: unknown[]) =>
  joinText(parts.flat(Infinity).map((part) => (isObject(part) ? String(part) : part)))!

/** In SVG any tag would count, so all are escaped. A range, as in `(40em<width)`, takes a space instead. */
export const styleText = (parts: unknown[]): string =>
  textOf(parts)
    .replace(/<(?=aspect-ratio|(block|inline)-size|height|resolution|width)/g, '< ')
    .replace(/<(?=[a-z/!?])/gi, '\\3c ')

export const scriptText = (parts: unknown[]): string =>
  textOf(parts).replace(/<(?=\/?script|!--)/gi, '\\u003c')
