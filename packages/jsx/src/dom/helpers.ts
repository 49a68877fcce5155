// The part of the runtime that is the same in every host.

export { or } from '../portable.ts'
export {
  boolean,
  classes,
  content,
  enumerated,
  joinText,
  length,
  styles,
  text,
  unitless,
} from './values.ts'
