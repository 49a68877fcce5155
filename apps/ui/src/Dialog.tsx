import { afterRender, type Children, useId, withKairo } from '@kairo/jsx'
import { effect } from 'kairo'

export interface DialogProps {
  open: boolean
  /** Called with `false` when the user presses Escape. */
  onOpenChange?: (open: boolean) => void
  title: Children
  footer?: Children
}

/** A modal dialog. The browser keeps the focus inside it, and gives it back afterwards. */
export const Dialog = withKairo<DialogProps>((_, useProp) => {
  const id = useId()
  const isOpen = useProp((props) => props.open)
  let dialog: HTMLDialogElement | undefined
  let opener: HTMLElement | null

  function sync() {
    if (!isOpen.value) return dialog?.close()
    opener = document.activeElement as HTMLElement | null
    if (dialog?.isConnected) dialog.showModal()
  }

  // After the render, so that there is content for the browser to focus.
  effect(() => isOpen.subscribe(() => afterRender(sync)))
  // The browser gives the focus back when a dialog closes, but not when an open one is removed.
  effect(() => () => dialog?.open && opener?.focus())

  return ({ open, onOpenChange, title, footer, children }) => (
    <dialog
      ref={dialog}
      class="ui-dialog"
      aria-labelledby={open ? id : undefined}
      onCancel={(event) => {
        if (!event.cancelable) return
        event.preventDefault()
        onOpenChange?.(false)
      }}
      // The browser does not let a page refuse twice in a row.
      onClose={({ currentTarget }) => {
        if (open && currentTarget.isConnected && !currentTarget.open) onOpenChange?.(false)
      }}
    >
      {open && (
        <>
          <h2 id={id}>{title}</h2>
          {children}
          {footer && <footer>{footer}</footer>}
        </>
      )}
    </dialog>
  )
})
