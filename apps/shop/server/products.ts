import type { Product } from '../src/stores/catalogue.ts'
import products from './products.json' with { type: 'json' }

export function findProducts(search: string): Product[] {
  const wanted = search.trim().toLowerCase()
  return products.filter(({ name, blurb }) => `${name} ${blurb}`.toLowerCase().includes(wanted))
}
