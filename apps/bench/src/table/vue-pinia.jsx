import { createPinia, defineStore } from 'pinia'
import { createApp, nextTick } from 'vue'
import { createLabels } from './model.js'
import { container, expose } from './page.js'

const create = (count) =>
  createLabels(count).map(({ id, label }) => ({ id, label, selected: false }))

const useTable = defineStore('table', {
  state: () => ({ rows: [], selected: null }),
  actions: {
    create(count) {
      this.rows = create(count)
    },
    append(count) {
      this.rows.push(...create(count))
    },
    update() {
      for (let index = 0; index < this.rows.length; index += 10) this.rows[index].label += '!'
    },
    select(index) {
      if (this.selected) this.selected.selected = false
      this.selected = this.rows[index]
      this.selected.selected = true
    },
    swap(a, b) {
      ;[this.rows[a], this.rows[b]] = [this.rows[b], this.rows[a]]
    },
    remove(index) {
      this.rows.splice(index, 1)
    },
    clear() {
      this.rows = []
    },
  },
})

const Row = {
  props: ['row'],
  setup:
    ({ row }) =>
    () => (
      <tr class={row.selected ? 'selected' : ''}>
        <td>{row.id}</td>
        <td>
          <a>{row.label}</a>
        </td>
        <td>
          <a>×</a>
        </td>
      </tr>
    ),
}

const pinia = createPinia()
const table = useTable(pinia)
const render = () => (
  <tbody>
    {table.rows.map((row) => (
      <Row key={row.id} row={row} />
    ))}
  </tbody>
)

createApp({ render }).use(pinia).mount(container)
expose(table, nextTick)
