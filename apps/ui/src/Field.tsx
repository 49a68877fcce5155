import { type ComponentProps, useId, withKairo } from '@kairo/jsx'
import { describe, Labelled, type LabelProps } from './Labelled.tsx'

export interface FieldProps extends LabelProps, Omit<ComponentProps<'input'>, 'children'> {
  value?: string
  onValueChange?: (value: string) => void
}

export const Field = withKairo<FieldProps>(() => {
  const ownId = useId()

  return ({ label, hint, error, class: className, id, onInput, onValueChange, ...rest }) => {
    const inputId = id || ownId
    return (
      <Labelled id={inputId} label={label} hint={hint} error={error} class={className}>
        <input
          {...describe(inputId, hint, error)}
          {...rest}
          class="ui-control"
          onInput={(event) => {
            if (onInput) onInput(event)
            onValueChange?.(event.currentTarget.value)
          }}
        />
      </Labelled>
    )
  }
})
