// What Solid's compiled JSX imports, with no DOM behind it.

import { paragraph } from './solid.js'

export const template = () => () => ({})
export const insert = (_parent: object, read: () => unknown): unknown => paragraph(read)
