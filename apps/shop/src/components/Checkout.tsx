import { Show, withKairo } from '#adapter'
import { provideStore } from '@kairo/store'
import { effect } from 'kairo'
import { money } from '../format.ts'
import { useCart } from '../stores/cart.ts'
import { useOrder } from '../stores/order.ts'
import { Field } from './Field.tsx'

export const Checkout = withKairo<{ onClose(): void }>(() => {
  const cart = useCart()
  // Each dialog gets a blank order, which ends with it.
  const order = provideStore(useOrder)
  let dialog: HTMLDialogElement
  effect(() => dialog.showModal())

  function submit(event: Event) {
    event.preventDefault()
    order.place()
    const next = order.placed ? 'button' : order.problems.name ? '#name' : '#email'
    dialog.querySelector<HTMLElement>(next)?.focus()
  }

  return (props) => (
    <dialog
      ref={(node) => (dialog = node as HTMLDialogElement)}
      aria-label="Checkout"
      onClose={props.onClose}
    >
      <form novalidate onSubmit={submit}>
        <h2>Checkout</h2>
        <Show when={!order.placed}>
          <Field name="name" label="Name" />
          <Field name="email" label="Email" />
        </Show>
        <p role="status">
          {order.placed ? `Thank you, ${order.name}. This is a demo, so nothing ships.` : ''}
        </p>
        <div class="actions">
          <button type="button" onClick={() => dialog.close()}>
            Close
          </button>
          <Show when={!order.placed}>
            <button class="primary">Pay {money(cart.total)}</button>
          </Show>
        </div>
      </form>
    </dialog>
  )
})
