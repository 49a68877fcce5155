// One table for all three hosts.

import { For, KairoApp, withKairo } from '#adapter'
import { mutable, transaction } from 'kairo'
import { tableRow } from './cells.jsx'
import { createModel } from './model.js'

class Cell {
  constructor(initial) {
    ;[this.behavior, this.set] = mutable(initial)
  }
  get() {
    return this.behavior.value
  }
}

const { rows, actions } = createModel((initial) => new Cell(initial), transaction)
export { actions }

const Row = withKairo(
  ({ row }) =>
    () =>
      tableRow(
        row.id,
        () => row.label.get(),
        () => row.selected.get(),
      ),
)

const Table = withKairo(() => () => (
  <tbody>
    <For each={rows.get()}>{(row) => <Row row={row} />}</For>
  </tbody>
))

export const App = () => (
  <KairoApp>
    <Table />
  </KairoApp>
)
