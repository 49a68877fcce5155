import { afterRender, type Children, useId, withKairo } from '@kairo/jsx'
import { mutable } from 'kairo'
import { describe, Labelled, type LabelProps } from './Labelled.tsx'
import type { Option } from './option.ts'
import { step } from './step.ts'

export interface ComboboxProps extends LabelProps {
  label: string
  options: readonly Option[]
  /** The value of the chosen option, or an empty string. */
  value: string
  onValueChange?: (value: string) => void
  placeholder?: string
  disabled?: boolean
  /** Shows one option. The default is its label. */
  option?: (option: Option) => Children
  /** Shown when no option matches the text. */
  empty?: Children
}

export const Combobox = withKairo<ComboboxProps>(() => {
  const id = useId()
  const [open, setOpen] = mutable(false)
  /** What the user has typed since the last choice. */
  const [query, setQuery] = mutable<string | undefined>(undefined)
  const [activeValue, setActiveValue] = mutable<string | undefined>(undefined)
  let listbox: HTMLUListElement | undefined

  function activate(option: Option | undefined) {
    setOpen(true)
    setActiveValue(option?.value)
    afterRender(() =>
      listbox?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
    )
  }

  function close() {
    setOpen(false)
    setQuery(undefined)
    setActiveValue(undefined)
  }

  return ({
    label,
    hint,
    error,
    options,
    value,
    onValueChange,
    empty = 'No matches',
    ...props
  }) => {
    const chosen = options.find((option) => option.value === value)
    const wanted = query.value?.trim().toLowerCase() ?? ''
    const matches = options.filter((option) => option.label.toLowerCase().includes(wanted))
    const active = matches.find((option) => option.value === activeValue.value)
    const expanded = open.value && matches.length > 0

    function choose(option: Option) {
      if (option.disabled) return
      onValueChange?.(option.value)
      close()
    }

    function onKeyDown(event: KeyboardEvent) {
      if (event.isComposing) return
      if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
        const next = step(matches, active, event.key === 'ArrowDown' ? 1 : -1)
        activate(event.altKey ? active : open.value ? next : (chosen ?? next))
      } else if (event.key === 'Enter' && active) choose(active)
      else if (event.key === 'Escape' && open.value) close()
      else return
      event.preventDefault()
    }

    function onBlur() {
      if (query.value === '') onValueChange?.('')
      close()
    }

    return (
      <Labelled id={id} label={label} hint={hint} error={error} class={props.class}>
        <div class="ui-combobox">
          <input
            {...describe(id, hint, error)}
            class="ui-control ui-chevron"
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
            aria-expanded={expanded}
            aria-controls={`${id}-list`}
            aria-activedescendant={active && `${id}-${matches.indexOf(active)}`}
            placeholder={props.placeholder}
            disabled={props.disabled}
            value={query.value ?? chosen?.label ?? ''}
            onInput={(event) => {
              setQuery(event.currentTarget.value)
              activate(undefined)
            }}
            onClick={() => activate(active ?? chosen)}
            onKeyDown={onKeyDown}
            onBlur={onBlur}
          />
          <ul
            ref={listbox}
            id={`${id}-list`}
            class="ui-popup"
            role="listbox"
            aria-label={label}
            tabIndex={-1}
            hidden={!expanded}
            onMouseDown={(event) => event.preventDefault()}
          >
            {matches.map((option, index) => (
              <li
                key={option.value}
                id={`${id}-${index}`}
                role="option"
                class={{ 'ui-chosen': option === chosen }}
                aria-selected={option === active}
                aria-disabled={option.disabled}
                onClick={() => choose(option)}
              >
                {props.option ? props.option(option) : option.label}
              </li>
            ))}
          </ul>
          <div role="status">
            {open.value && !expanded && <p class="ui-popup ui-empty">{empty}</p>}
          </div>
        </div>
      </Labelled>
    )
  }
})
