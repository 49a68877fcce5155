import { defineStore, state } from '@kairo/store'
import { computed } from 'kairo'
import { fetched } from '../recipes/fetched.ts'

export interface Product {
  id: string
  name: string
  blurb: string
  cents: number
  hue: number
  /** An SVG path. */
  outline: string
}

export const orders = {
  Featured: () => 0,
  Name: (a, b) => a.name.localeCompare(b.name),
  Cheapest: (a, b) => a.cents - b.cents,
  Dearest: (a, b) => b.cents - a.cents,
} satisfies Record<string, (a: Product, b: Product) => number>

export type Order = keyof typeof orders

export const useCatalogue = defineStore('catalogue', () => {
  const search = state('')
  const order = state<Order>('Featured')
  /** What the server rendered, shown until the first answer comes. */
  const served = state<Product[]>([])
  const url = search.map((text) => `/api/products?${new URLSearchParams({ q: text })}`)
  const { result, retry } = fetched<Product[]>(url)
  return {
    search,
    order,
    served,
    retry,
    status: result.map(({ status }) => status),
    products: computed(() => (result.value.data ?? served.value).toSorted(orders[order.value])),
  }
})
