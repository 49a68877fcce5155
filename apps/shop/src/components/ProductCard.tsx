import type { Component } from '@kairo/jsx'
import { money } from '../format.ts'
import type { Product } from '../stores/catalogue.ts'
import { AddButton } from './AddButton.tsx'

export const ProductCard: Component<{ product: Product }> = ({ product }) => (
  <li class="product" style={{ '--hue': product.hue }}>
    <svg viewBox="0 0 48 48" aria-hidden>
      <path d={product.outline} />
    </svg>
    <h3>{product.name}</h3>
    <p>{product.blurb}</p>
    <b>{money(product.cents)}</b>
    <AddButton product={product} />
  </li>
)
