// The runtime's own tables, bundled in, so that a written prop and a spread one cannot come to differ.

export { describe, type Host, isContent } from '../../../jsx/src/dom/attributes.ts'
export { isField, isFieldProp } from '../../../jsx/src/dom/fields.ts'
export { inSolid, inSolidV1, inVue, type Spelling } from '../../../jsx/src/dom/spellings.ts'
export * as values from '../../../jsx/src/dom/values.ts'
