/** The events whose names have more than one word, as React spells them. */
type CamelCased =
  | `Animation${'Cancel' | 'End' | 'Iteration' | 'Start'}`
  | `Before${'Input' | 'Match' | 'Toggle'}`
  | `CanPlay${'' | 'Through'}`
  | `Composition${'End' | 'Start' | 'Update'}`
  | `Drag${'End' | 'Enter' | 'Leave' | 'Over' | 'Start'}`
  | `Focus${'In' | 'Out'}`
  | `Fullscreen${'Change' | 'Error'}`
  | `Key${'Down' | 'Press' | 'Up'}`
  | `Load${'Start' | 'edData' | 'edMetadata'}`
  | `${'Mouse' | 'Pointer'}${'Down' | 'Enter' | 'Leave' | 'Move' | 'Out' | 'Over' | 'Up'}`
  | `Touch${'Cancel' | 'End' | 'Move' | 'Start'}`
  | `Transition${'Cancel' | 'End' | 'Run' | 'Start'}`
  | `${'Aux' | 'Dbl' | 'Double'}Click`
  | `${'Cue' | 'Duration' | 'Rate' | 'Selection' | 'Slot' | 'Volume'}Change`
  | `${'Got' | 'Lost'}PointerCapture`
  | 'ContextMenu'
  | 'FormData'
  | 'PointerCancel'
  | 'ScrollEnd'
  | 'SelectStart'
  | 'TimeUpdate'

type EventName = CamelCased | Capitalize<keyof HTMLElementEventMap>

type EventOf<Name extends string> = Name extends 'DoubleClick'
  ? MouseEvent
  : Lowercase<Name> extends keyof HTMLElementEventMap
    ? HTMLElementEventMap[Lowercase<Name>]
    : Event

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** A handler of the DOM's own event, whose `currentTarget` is the element. */
export type EventHandler<Target, E extends Event = Event> = (
  event: E & { currentTarget: Target },
) => unknown

type Targeted<Target, Name extends string> = Name extends 'Input' | 'Change'
  ? [Target] extends [Field]
    ? EventOf<Name> & { target: Target }
    : EventOf<Name>
  : EventOf<Name>

export type EventHandlers<Target> = {
  [Name in EventName as `on${Name}` | `on${Name}Capture`]?:
    | EventHandler<Target, Targeted<Target, Name>>
    | null
    | undefined
    | false
} & {
  /** An event by its exact name, such as a custom element's. */
  [name: `on:${string}`]: EventHandler<Target, any> | null | undefined | false
}
