import { withKairo } from '#adapter'
import { money } from '../format.ts'
import { useCart } from '../stores/cart.ts'
import type { Product } from '../stores/catalogue.ts'

export const ProductCard = withKairo<{ product: Product }>(() => {
  const cart = useCart()
  return (props) => (
    <li class="product" style={`--hue: ${props.product.hue}`}>
      <svg viewBox="0 0 48 48" aria-hidden="true">
        <path d={props.product.outline} />
      </svg>
      <h3>{props.product.name}</h3>
      <p>{props.product.blurb}</p>
      <b>{money(props.product.cents)}</b>
      <button aria-label={`Add ${props.product.name}`} onClick={() => cart.add(props.product)}>
        Add
      </button>
    </li>
  )
})
