import { createApp, nextTick } from 'vue'
import { createModel } from './model.js'
import { container, expose } from './page.js'

/** The table in Vue, for a library whose `use` makes a ref of a cell. */
export function startInVue(cell, use, batch) {
  const model = createModel(cell, batch)
  const Row = {
    props: ['row'],
    setup({ row }) {
      const label = use(row.label)
      const selected = use(row.selected)
      return () => (
        <tr class={selected.value ? 'selected' : ''}>
          <td>{row.id}</td>
          <td>
            <a>{label.value}</a>
          </td>
          <td>
            <a>×</a>
          </td>
        </tr>
      )
    },
  }
  const Table = {
    setup() {
      const rows = use(model.rows)
      return () => (
        <tbody>
          {rows.value.map((row) => (
            <Row key={row.id} row={row} />
          ))}
        </tbody>
      )
    },
  }
  createApp(Table).mount(container)
  expose(model.actions, nextTick)
}
