import { type Children, withKairo } from '@kairo/jsx'
import { mutable } from 'kairo'

export interface Column<Row> {
  field: keyof Row & string
  label: string
  sortable?: boolean
  /** Aligns it to the end. */
  numeric?: boolean
}

export interface Sort<Row> {
  field: keyof Row & string
  direction: 'ascending' | 'descending'
}

export interface TableProps<Row> {
  caption: Children
  rows: readonly Row[]
  columns: readonly Column<NoInfer<Row>>[]
  onSortChange?: (sort: Sort<Row>) => void
  /** Shows one cell. The default is the field's value. */
  cell?: (cell: { row: Row; column: Column<Row> }) => Children
  /** Shown when there are no rows. */
  empty?: Children
}

const collator = new Intl.Collator('en', { numeric: true })

function sortRows<Row>(rows: readonly Row[], { field, direction }: Sort<Row>): Row[] {
  const sign = direction === 'ascending' ? 1 : -1
  return rows.toSorted(({ [field]: a }, { [field]: b }) => {
    // Empty cells go last in both directions.
    if (a == null || b == null) return Number(a == null) - Number(b == null)
    const isText = typeof a === 'string' && typeof b === 'string'
    return sign * (isText ? collator.compare(a, b) : Number(a) - Number(b))
  })
}

export const Table = withKairo(<Row extends { id: string | number }>(_props: TableProps<Row>) => {
  const [sort, setSort] = mutable<Sort<Row> | undefined>(undefined)

  return ({ caption, rows, columns, onSortChange, cell, empty = 'No rows' }: TableProps<Row>) => {
    const sorted = sort.value ? sortRows(rows, sort.value) : rows
    const directionOf = ({ field }: Column<Row>) =>
      sort.value?.field === field ? sort.value.direction : undefined

    function sortBy(column: Column<Row>) {
      const direction = directionOf(column) === 'ascending' ? 'descending' : 'ascending'
      setSort({ field: column.field, direction })
      onSortChange?.({ field: column.field, direction })
    }

    return (
      <table class="ui-table">
        <caption>{caption}</caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.field}
                scope="col"
                class={{ 'ui-numeric': column.numeric }}
                aria-sort={directionOf(column)}
              >
                {column.sortable ? (
                  <button type="button" onClick={() => sortBy(column)}>
                    {column.label}
                    <svg viewBox="0 0 12 12" strokeWidth={1.5} aria-hidden>
                      <path d="M6 10V2M2.5 5.5 6 2l3.5 3.5" />
                    </svg>
                  </button>
                ) : (
                  column.label
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.map((row) => (
            <tr key={row.id}>
              {columns.map((column) => (
                <td key={column.field} class={{ 'ui-numeric': column.numeric }}>
                  {cell ? cell({ row, column }) : String(row[column.field] ?? '')}
                </td>
              ))}
            </tr>
          ))}
          {rows.length === 0 && (
            <tr>
              <td class="ui-empty" colSpan={columns.length}>
                {empty}
              </td>
            </tr>
          )}
        </tbody>
      </table>
    )
  }
})
