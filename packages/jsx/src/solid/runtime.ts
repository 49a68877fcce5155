// What compiled files import. Published libraries hold such files, so these keep their meaning.

export * from '../dom/helpers.ts'
export { portable } from '../portable.ts'
export { block, blocks, show } from './blocks.ts'
export { component, dynamic, fixed } from './component.ts'
export { element, handle, handler, ref } from './element.ts'
export { merge, omit } from './props.ts'
export { call, derive, map, member, pass, stable, template, test } from './views.ts'
