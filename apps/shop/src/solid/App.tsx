/** @jsxImportSource @solidjs/web */
import { KairoApp, type KairoRoot } from '@kairo/solid'
import { Shop } from '../components/Shop.tsx'
import { useCart } from '../stores/cart.ts'

function Badge() {
  const cart = useCart()
  return <span class="badge">Solid · {cart.count} in cart</span>
}

export function App(props: { root: KairoRoot }) {
  return (
    <KairoApp root={props.root}>
      <Shop>
        <Badge />
      </Shop>
    </KairoApp>
  )
}
