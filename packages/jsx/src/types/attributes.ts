import type { Properties, PropertiesHyphen } from 'csstype'
import type { Children } from './components.ts'
import type { EventHandlers } from './events.ts'

type Nothing = null | undefined | false
type Numeric = number | string
type Booleanish = boolean | 'true' | 'false'

export type ClassValue =
  | string
  | number
  | true
  | Nothing
  | Record<string, unknown>
  | readonly ClassValue[]

type Styles = Properties<Numeric> & PropertiesHyphen<Numeric>

/** Either spelling of each key. A bare number is pixels where CSS wants a length. */
export type CSSProperties = { [Name in keyof Styles]?: Styles[Name] | Nothing } & {
  [name: `--${string}`]: Numeric | Nothing
}

export type StyleValue = string | CSSProperties | Nothing | readonly StyleValue[]

/** A callback, or the variable that the element is assigned to. */
export type Ref<T> = ((element: T) => unknown) | T | Nothing

/** Each attribute as optional, under React's name and under HTML's. */
type Spelled<Attributes> = {
  [Name in keyof Attributes & string as Name | Lowercase<Name>]?: Attributes[Name] | Nothing
}

type Strings<Names extends string> = Record<Names, string>
type Numbers<Names extends string> = Record<Names, Numeric>
type Flags<Names extends string> = Record<Names, boolean>

type GlobalAttributes = Spelled<
  Strings<
    | 'accessKey'
    | 'autoCapitalize'
    | 'autoCorrect'
    | 'enterKeyHint'
    | 'exportparts'
    | 'id'
    | 'inputMode'
    | 'is'
    | `item${'Id' | 'Prop' | 'Ref' | 'Type'}`
    | 'lang'
    | 'nonce'
    | 'part'
    | 'role'
    | 'slot'
    | 'title'
  > &
    Flags<'autoFocus' | 'inert' | 'itemScope'> & {
      contentEditable: Booleanish | 'plaintext-only'
      dir: 'ltr' | 'rtl' | 'auto'
      draggable: Booleanish
      hidden: boolean | 'until-found'
      popover: true | 'auto' | 'hint' | 'manual'
      spellCheck: Booleanish
      tabIndex: Numeric
      translate: 'yes' | 'no'
    }
>

interface CommonProps<T> extends GlobalAttributes {
  children?: Children
  class?: ClassValue
  className?: ClassValue
  style?: StyleValue
  ref?: Ref<T>
  innerHTML?: string | Nothing
  textContent?: Numeric | Nothing
  scrollLeft?: number
  scrollTop?: number
  [name: `aria-${string}` | `data-${string}`]: Numeric | boolean | null | undefined
}

type Link = Strings<'href' | 'hrefLang' | 'ping' | 'referrerPolicy' | 'rel' | 'target'> & {
  download: string | boolean
}
type Sized = Numbers<'height' | 'width'>
type Fetched = Strings<'crossOrigin' | 'fetchPriority' | 'referrerPolicy'>
type Control = Strings<'form' | 'name'> & Flags<'disabled'>
type Submitter = Strings<`form${'Action' | 'EncType' | 'Method' | 'Target'}`> &
  Strings<`popoverTarget${'' | 'Action'}`> &
  Flags<'formNoValidate'>
type TextField = Control &
  Strings<'autoComplete' | 'dirName' | 'placeholder'> &
  Numbers<'maxLength' | 'minLength' | 'value'> &
  Flags<'readOnly' | 'required'>
type Media = Strings<'controlsList' | 'crossOrigin' | 'preload' | 'src'> &
  Flags<'autoPlay' | 'controls' | 'disableRemotePlayback' | 'loop' | 'muted'>
type Cell = Numbers<'colSpan' | 'rowSpan'> & Strings<'headers'>
type Edit = Strings<'cite' | 'dateTime'>
type Selection = Numeric | readonly Numeric[]

interface AttributesByTag {
  a: Link & Strings<'type'>
  area: Link & Strings<'alt' | 'coords' | 'shape'>
  audio: Media
  base: Strings<'href' | 'target'>
  blockquote: Strings<'cite'>
  button: Control &
    Submitter &
    Strings<'command' | 'commandFor'> & { type: 'button' | 'reset' | 'submit'; value: Numeric }
  canvas: Sized
  col: Numbers<'span'>
  colgroup: Numbers<'span'>
  data: Numbers<'value'>
  del: Edit
  details: Flags<'open'> & Strings<'name'>
  dialog: Flags<'open'> & Strings<'closedby'>
  embed: Sized & Strings<'src' | 'type'>
  fieldset: Control
  form: Strings<'action' | 'autoComplete' | 'encType' | 'method' | 'name' | 'rel' | 'target'> &
    Flags<'noValidate'>
  iframe: Sized &
    Strings<'allow' | 'loading' | 'name' | 'referrerPolicy' | 'sandbox' | 'src' | 'srcDoc'> &
    Flags<'allowFullScreen'>
  img: Sized &
    Fetched &
    Strings<'alt' | 'decoding' | 'loading' | 'sizes' | 'src' | 'srcSet' | 'useMap'> &
    Flags<'isMap'>
  input: TextField &
    Submitter &
    Sized &
    Strings<'accept' | 'alt' | 'capture' | 'list' | 'pattern' | 'src' | 'type'> &
    Numbers<'max' | 'min' | 'size' | 'step'> &
    Flags<'checked' | 'indeterminate' | 'multiple'>
  ins: Edit
  label: Strings<'for' | 'form'>
  li: Numbers<'value'>
  link: Fetched &
    Strings<'as' | 'href' | 'hrefLang' | 'integrity' | 'media' | 'rel' | 'sizes' | 'type'> &
    Strings<'imageSizes' | 'imageSrcSet'>
  map: Strings<'name'>
  meta: Strings<'charSet' | 'content' | 'http-equiv' | 'media' | 'name' | 'property'>
  meter: Numbers<'high' | 'low' | 'max' | 'min' | 'optimum' | 'value'>
  object: Sized & Strings<'data' | 'form' | 'name' | 'type'>
  ol: Flags<'reversed'> & Numbers<'start'> & Strings<'type'>
  optgroup: Flags<'disabled'> & Strings<'label'>
  option: Flags<'disabled' | 'selected'> & Strings<'label'> & Numbers<'value'>
  output: Strings<'for' | 'form' | 'name'>
  progress: Numbers<'max' | 'value'>
  q: Strings<'cite'>
  script: Fetched & Strings<'integrity' | 'src' | 'type'> & Flags<'async' | 'defer' | 'noModule'>
  select: Control &
    Strings<'autoComplete'> &
    Numbers<'size'> &
    Flags<'multiple' | 'required'> & { value: Selection }
  slot: Strings<'name'>
  source: Sized & Strings<'media' | 'sizes' | 'src' | 'srcSet' | 'type'>
  style: Strings<'media'>
  td: Cell
  textarea: TextField & Numbers<'cols' | 'rows'> & Strings<'wrap'>
  th: Cell & Strings<'abbr' | 'scope'>
  time: Strings<'dateTime'>
  track: Flags<'default'> & Strings<'kind' | 'label' | 'src' | 'srcLang'>
  video: Media & Sized & Strings<'poster'> & Flags<'disablePictureInPicture' | 'playsInline'>
}

type MediaProperties = Record<'currentTime' | 'playbackRate' | 'volume', number> & {
  srcObject: MediaProvider | null
}

/** The props that have one spelling only. */
interface PropertiesByTag {
  audio: MediaProperties
  form: Strings<'acceptCharset'>
  input: Numbers<'defaultValue'> & Flags<'defaultChecked'>
  label: Strings<'htmlFor'>
  meta: Strings<'httpEquiv'>
  output: Strings<'htmlFor'>
  select: { defaultValue: Selection }
  textarea: Numbers<'defaultValue'>
  video: MediaProperties
}

export type ElementProps<T> = CommonProps<T> & EventHandlers<T>

export type HTMLElements = {
  [Tag in keyof HTMLElementTagNameMap]: ElementProps<HTMLElementTagNameMap[Tag]> &
    (Tag extends keyof AttributesByTag ? Spelled<AttributesByTag[Tag]> : unknown) &
    (Tag extends keyof PropertiesByTag
      ? { [Name in keyof PropertiesByTag[Tag]]?: PropertiesByTag[Tag][Name] | undefined }
      : unknown)
}
