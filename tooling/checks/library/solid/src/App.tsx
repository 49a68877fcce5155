import { Button, Combobox, Dialog, Field, Select, Table, Tabs } from 'my-ui/solid'
import { createSignal } from 'solid-js'
import { columns, fruits, planets, sizes, tabs } from './data'

export function App() {
  const [log, setLog] = createSignal<string[]>([])
  const [saving, setSaving] = createSignal(false)
  const [code, setCode] = createSignal('')
  const [size, setSize] = createSignal('medium')
  const [fruit, setFruit] = createSignal('banana')
  const [open, setOpen] = createSignal(false)
  const [rows, setRows] = createSignal(planets)
  const note = (entry: string) => setLog((entries) => [...entries, entry])

  function save() {
    note('save')
    setSaving(true)
  }

  return (
    <>
      <h1>Gallery</h1>
      <form onSubmit={(event) => (event.preventDefault(), note('submit'))}>
        <Button variant="primary" loading={saving()} onClick={save}>
          {saving() ? 'Saving' : 'Save'}
        </Button>
        <Button disabled>Locked</Button>
        <Button loading type="submit" class="wide" onClick={() => note('send')}>
          Send
        </Button>
      </form>
      <Field
        label="Code"
        required
        value={code()}
        error={code().length > 3 && 'Too long'}
        hint={
          <>
            Up to <b>3</b> letters
          </>
        }
        onValueChange={(text) => setCode(text.replace(/\d/g, ''))}
      />
      <Select label="Size" options={sizes} value={size()} onValueChange={setSize} />
      <Combobox
        label="Fruit"
        options={fruits}
        value={fruit()}
        onValueChange={setFruit}
        option={({ label }) => <i>{label}</i>}
        empty="No such fruit"
      />
      <Tabs label="Settings" tabs={tabs} onValueChange={note}>
        {(tab) => <Field label={`${tab.label} note`} />}
      </Tabs>
      <Button onClick={() => setOpen(true)}>Clear planets</Button>
      <Dialog
        open={open()}
        title="Are you sure?"
        onOpenChange={setOpen}
        footer={
          <Button variant="danger" onClick={() => (setRows([]), setOpen(false))}>
            Clear
          </Button>
        }
      >
        <Combobox label="Snack" options={fruits} value={fruit()} onValueChange={setFruit} />
      </Dialog>
      <Table
        caption="Planets"
        rows={rows()}
        columns={columns}
        onSortChange={({ direction }) => note(direction)}
        cell={({ row, column }) =>
          column.field === 'name' ? (
            <a href={`#${row.id}`}>{row.name}</a>
          ) : (
            (row.moons?.toFixed() ?? '?')
          )
        }
        empty="No planets"
      />
      <p id="log">{log().join(' ')}</p>
      <p id="values">{[code(), size(), fruit()].join()}</p>
    </>
  )
}
