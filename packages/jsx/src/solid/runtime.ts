// What compiled files import. Published libraries hold such files, so these keep their meaning.

export * from '../dom/helpers.ts'
export { portable } from '../portable.ts'
export { block, blocks, isArray, show } from './blocks.ts'
export { component, dynamic, fixed } from './component.ts'
export { element, handle, handler, ref } from './element.ts'
export { merge, mergePassed, omit, readNow } from './props.ts'
export { stable } from './stable.ts'
export { call, derive, map, member, pass, showProp, template, test } from './views.ts'
