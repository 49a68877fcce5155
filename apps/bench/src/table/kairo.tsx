/** @jsxImportSource @kairo/jsx */
// One portable table for all three hosts.

import { For, KairoApp, withKairo } from '@kairo/jsx'
import { type Behavior, mutable, transaction } from 'kairo'
import { createModel } from './model.js'

class Cell<T> {
  readonly current: Behavior<T>
  readonly set: (value: T) => void

  constructor(initial: T) {
    ;[this.current, this.set] = mutable(initial)
  }

  get(): T {
    return this.current.value
  }
}

interface Item {
  id: number
  label: Cell<string>
  selected: Cell<boolean>
}

const model = createModel(<T,>(initial: T) => new Cell(initial), transaction)
const rows: Behavior<Item[]> = model.rows.current
export const { actions } = model

const Row = withKairo<{ row: Item }>(({ row }) => () => (
  <tr class={row.selected.current.value ? 'selected' : ''}>
    <td>{row.id}</td>
    <td>
      <a>{row.label.current.value}</a>
    </td>
    <td>
      <a>×</a>
    </td>
  </tr>
))

const Table = withKairo(() => () => (
  <tbody>
    <For each={rows.value}>{(row) => <Row row={row} />}</For>
  </tbody>
))

export const App = () => (
  <KairoApp>
    <Table />
  </KairoApp>
)
