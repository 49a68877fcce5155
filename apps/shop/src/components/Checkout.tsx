import { afterRender, useId, withKairo } from '@kairo/jsx'
import { provideStore } from '@kairo/store'
import { Button, Combobox, Dialog, Field } from '@kairo/ui'
import { money } from '../format.ts'
import { useCart } from '../stores/cart.ts'
import { useOrder } from '../stores/order.ts'

const regions = new Intl.DisplayNames('en', { type: 'region' })
const countries = 'AU BR CA DK FR DE IT JP KE MX NZ GB US'
  .split(' ')
  .map((code) => ({ value: code, label: regions.of(code)! }))

export const Checkout = withKairo<{ onClose(): void }>(() => {
  const cart = useCart()
  // Each dialog gets a blank order, which ends with it.
  const order = provideStore(useOrder)
  const formId = useId()
  let form: HTMLFormElement | undefined
  let closeButton: HTMLButtonElement | undefined

  function submit(event: Event) {
    event.preventDefault()
    order.place()
    afterRender(() => (form?.querySelector<HTMLElement>('[aria-invalid]') ?? closeButton)?.focus())
  }

  return ({ onClose }) => (
    <Dialog
      open
      title="Checkout"
      onOpenChange={onClose}
      footer={
        <>
          <Button ref={closeButton} onClick={onClose}>
            Close
          </Button>
          {!order.placed && (
            <Button variant="primary" type="submit" form={formId}>
              Pay {money(cart.total)}
            </Button>
          )}
        </>
      }
    >
      <form ref={form} id={formId} noValidate onSubmit={submit}>
        {!order.placed && (
          <>
            <Field
              label="Name"
              name="name"
              autoComplete="name"
              value={order.name}
              error={order.problems.name}
              onValueChange={(name) => (order.name = name)}
            />
            <Field
              label="Email"
              name="email"
              type="email"
              autoComplete="email"
              value={order.email}
              error={order.problems.email}
              onValueChange={(email) => (order.email = email)}
            />
            <Combobox
              label="Country"
              options={countries}
              value={order.country}
              error={order.problems.country}
              onValueChange={(country) => (order.country = country)}
            />
          </>
        )}
        <p role="status">
          {order.placed && `Thank you, ${order.name}. This is a demo, so nothing ships.`}
        </p>
      </form>
    </Dialog>
  )
})
