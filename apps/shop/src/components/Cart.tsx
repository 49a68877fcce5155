import { For, Portal, withKairo } from '@kairo/jsx'
import { Button } from '@kairo/ui'
import { mutable } from 'kairo'
import { money } from '../format.ts'
import { useCart } from '../stores/cart.ts'
import { Checkout } from './Checkout.tsx'

export const Cart = withKairo(() => {
  const cart = useCart()
  const [paying, setPaying] = mutable(false)

  return () => (
    <div class="cart">
      <div class="row">
        <h3>Cart</h3>
        <Button disabled={!cart.$canUndo} onClick={cart.$undo}>
          Undo
        </Button>
        <Button disabled={!cart.$canRedo} onClick={cart.$redo}>
          Redo
        </Button>
      </div>
      <ul>
        <For each={cart.lines} fallback={<li class="muted">Your cart is empty.</li>}>
          {(line) => (
            <li class="row line">
              <span>{line.name}</span>
              <Button aria-label={`One less ${line.name}`} onClick={() => cart.removeOne(line)}>
                −
              </Button>
              <output>{line.quantity}</output>
              <Button aria-label={`One more ${line.name}`} onClick={() => cart.add(line)}>
                +
              </Button>
              <b>{money(line.cents * line.quantity)}</b>
            </li>
          )}
        </For>
      </ul>
      <p class="row muted">
        <span>Shipping</span>
        {cart.shipping ? money(cart.shipping) : 'Free'}
      </p>
      <p class="row total">
        <span>Total</span>
        <output>{money(cart.total)}</output>
      </p>
      <Button variant="primary" disabled={!cart.count} onClick={() => setPaying(true)}>
        Check out
      </Button>
      {paying.value && (
        <Portal>
          <Checkout onClose={() => setPaying(false)} />
        </Portal>
      )}
    </div>
  )
})
