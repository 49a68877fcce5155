import { configureStores, defineStore } from '@kairo/store'
import { undoRedo } from '@kairo/store/undo'
import { createKairo } from '@kairo/vue'

type Measure = (work: () => void) => Promise<void>
type Plugin = 'undo' | '$subscribe'

const EDITS = 5000

const createRow = (id: number) => ({ id, done: false, owner: { id } })

function createTable(size: number, plugin: Plugin) {
  const root = createKairo(() => configureStores({ plugins: [undoRedo()] }))
  const rows = () => Array.from({ length: size }, (_, id) => createRow(id))
  const table = defineStore('table', {
    state: () => ({ rows: rows(), byId: new Map(rows().map((row) => [row.id, row])) }),
    undo: plugin === 'undo',
  })(root)
  if (plugin === '$subscribe') table.$subscribe(() => {})
  return table
}

type Table = ReturnType<typeof createTable>

const edits: Record<string, (table: Table, n: number) => unknown> = {
  'set a field': ({ rows }, n) => (rows[n % 1000]!.done = !rows[n % 1000]!.done),
  'replace a row': ({ rows }, n) => (rows[n % 1000] = createRow(Math.random())),
  'pop and push a row': ({ rows }) => (rows.pop(), rows.push(createRow(Math.random()))),
  'delete and set in a Map': ({ byId }, n) => {
    byId.delete(n % 1000)
    byId.set(n % 1000, createRow(Math.random()))
  },
  'indexOf an early row': ({ rows }, n) => rows.indexOf(rows[n % 10]!),
}

// Built once, since building a large table takes far longer than the edits do.
const tables = new Map<string, Table>()

function tableFor(size: number, plugin: Plugin): Table {
  const key = `${plugin} ${size}`
  if (!tables.has(key)) tables.set(key, createTable(size, plugin))
  return tables.get(key)!
}

const cases: Record<string, (time: Measure) => Promise<unknown>> = {}

function add(name: string, plugin: Plugin, run: (table: Table, n: number) => void): void {
  for (const size of [1000, 100_000]) {
    cases[`${plugin}: ${name} ${size}`] = async (time) => {
      const table = tableFor(size, plugin)
      await time(() => {
        for (let n = 0; n < EDITS; n++) run(table, n)
      })
      return table.rows.length + table.byId.size
    }
  }
}

for (const plugin of ['$subscribe', 'undo'] as const)
  for (const [name, edit] of Object.entries(edits))
    add(name, plugin, (table, n) => table.$patch(() => void edit(table, n)))

add('replace a row, $undo and $redo', 'undo', (table, n) => {
  table.$patch(() => void edits['replace a row']!(table, n))
  table.$undo()
  table.$redo()
})

export default cases
