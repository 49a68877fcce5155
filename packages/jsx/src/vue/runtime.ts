// What compiled files import. Published libraries hold such files, so these keep their meaning.

export * from '../dom/helpers.ts'
export { createElementVNode as vnode } from 'vue'
export { block, inOrder, keyAt, root, show, slot, textOr } from './children.ts'
export { component, dynamic, withChildren } from './component.ts'
export { element, option, ref } from './element.ts'
export { merge, omit } from './spreads.ts'
