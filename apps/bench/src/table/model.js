let nextId = 1

export function createLabels(count) {
  return Array.from({ length: count }, () => ({ id: nextId, label: `Row number ${nextId++}` }))
}

/** The table's state and actions, for a library whose `cell` has `get` and `set`. */
export function createModel(cell, batch = (write) => write()) {
  const rows = cell([])
  let selected
  const create = (count) =>
    createLabels(count).map(({ id, label }) => ({ id, label: cell(label), selected: cell(false) }))
  const actions = {
    create: (count) => rows.set(create(count)),
    append: (count) => rows.set([...rows.get(), ...create(count)]),
    update() {
      const all = rows.get()
      batch(() => {
        for (let index = 0; index < all.length; index += 10) {
          const { label } = all[index]
          label.set(`${label.get()}!`)
        }
      })
    },
    select(index) {
      selected?.set(false)
      selected = rows.get()[index].selected
      selected.set(true)
    },
    swap(a, b) {
      const all = rows.get()
      rows.set(all.with(a, all[b]).with(b, all[a]))
    },
    remove: (index) => rows.set(rows.get().toSpliced(index, 1)),
    clear: () => rows.set([]),
  }
  return { rows, actions }
}
