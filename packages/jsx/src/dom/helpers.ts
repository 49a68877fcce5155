// The part of the runtime that is the same in every host.

export { or } from '../portable.ts'
export { scriptText, styleText } from './raw-text.ts'
export {
  boolean,
  classes,
  content,
  enumerated,
  joinText,
  length,
  passedStyle,
  styles,
  text,
  unitless,
} from './values.ts'
