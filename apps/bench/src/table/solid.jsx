import { createSignal, For } from 'solid-js'
import { tableRow } from './cells.jsx'

/** The table in either Solid, for a library whose `use` makes an accessor of a cell. */
export function solidTable(model, use) {
  const Row = ({ row }) => tableRow(row.id, use(row.label), use(row.selected))
  return () => {
    const rows = use(model.rows)
    return (
      <tbody>
        <For each={rows()}>{(row) => <Row row={row} />}</For>
      </tbody>
    )
  }
}

export function signalCell(initial) {
  const [get, set] = createSignal(initial)
  return { get, set }
}
