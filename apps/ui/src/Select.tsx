import { type ComponentProps, useId, withKairo } from '@kairo/jsx'
import { describe, Labelled, type LabelProps } from './Labelled.tsx'
import type { Option } from './option.ts'

export interface SelectProps
  extends LabelProps, Omit<ComponentProps<'select'>, 'children' | 'id' | 'multiple' | 'onChange'> {
  options: readonly Option[]
  value?: string
  onValueChange?: (value: string) => void
}

export const Select = withKairo<SelectProps>(() => {
  const id = useId()

  return ({ label, hint, error, class: className, options, onValueChange, ...rest }) => (
    <Labelled id={id} label={label} hint={hint} error={error} class={className}>
      <select
        {...describe(id, hint, error)}
        {...rest}
        class="ui-control ui-chevron"
        onChange={(event) => onValueChange?.(event.currentTarget.value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
    </Labelled>
  )
})
