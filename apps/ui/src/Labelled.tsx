import type { Children, ClassValue } from '@kairo/jsx'

export interface LabelProps {
  label: Children
  hint?: Children
  /** Takes the place of the hint, and marks the control as invalid. */
  error?: Children
  class?: ClassValue
}

/** The attributes that tie a control to what `Labelled` shows around it. */
export const describe = (id: string, hint: Children, error: Children) => ({
  id,
  'aria-invalid': error ? true : undefined,
  'aria-describedby': error || hint ? `${id}-note` : undefined,
})

export function Labelled(props: LabelProps & { id: string; children: Children }) {
  return (
    <div class={['ui-field', props.class]}>
      <label htmlFor={props.id}>{props.label}</label>
      {props.children}
      <small id={`${props.id}-note`} class={{ 'ui-error': props.error }} aria-live="polite">
        {props.error || props.hint}
      </small>
    </div>
  )
}
