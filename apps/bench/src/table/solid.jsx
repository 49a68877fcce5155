import { createSignal, For } from 'solid-js'

/** The table in either Solid, for a library whose `use` makes an accessor of a cell. */
export function solidTable(model, use) {
  const Row = ({ row }) => {
    const label = use(row.label)
    const selected = use(row.selected)
    return (
      <tr class={selected() ? 'selected' : ''}>
        <td>{row.id}</td>
        <td>
          <a>{label()}</a>
        </td>
        <td>
          <a>×</a>
        </td>
      </tr>
    )
  }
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
