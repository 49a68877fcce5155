import type { ComponentProps } from '@kairo/jsx'

export interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'danger'
  /** Shows a spinner and ignores presses. Unlike a disabled button, it keeps the focus. */
  loading?: boolean
}

export function Button({
  variant = 'plain',
  loading = false,
  class: className,
  onClick,
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      {...rest}
      class={['ui-button', `ui-${variant}`, className]}
      aria-disabled={loading || undefined}
      onClick={loading ? (event) => event.preventDefault() : onClick}
    >
      {loading && <span class="ui-spinner" aria-hidden />}
      {children}
    </button>
  )
}
