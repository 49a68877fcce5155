import { withKairo } from '@kairo/jsx'
import { Button } from '@kairo/ui'
import { useCart } from '../stores/cart.ts'
import type { Product } from '../stores/catalogue.ts'

export const AddButton = withKairo<{ product: Product }>(() => {
  const cart = useCart()
  return ({ product }) => (
    <Button aria-label={`Add ${product.name}`} onClick={() => cart.add(product)}>
      Add
    </Button>
  )
})
