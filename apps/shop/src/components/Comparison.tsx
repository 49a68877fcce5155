import type { Component } from '@kairo/jsx'
import { type Column, Table } from '@kairo/ui'
import { money } from '../format.ts'
import type { Product } from '../stores/catalogue.ts'
import { AddButton } from './AddButton.tsx'

const columns: Column<Product>[] = [
  { field: 'name', label: 'Product', sortable: true },
  { field: 'blurb', label: 'Details' },
  { field: 'cents', label: 'Price', sortable: true, numeric: true },
  { field: 'id', label: 'Cart', numeric: true },
]

export const Comparison: Component<{ products: Product[] }> = ({ products }) => (
  <div class="comparison">
    <Table
      caption="Brewing gear"
      rows={products}
      columns={columns}
      cell={({ row, column }) => {
        if (column.field === 'id') return <AddButton product={row} />
        return column.field === 'cents' ? money(row.cents) : row[column.field]
      }}
    />
  </div>
)
