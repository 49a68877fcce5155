import { defineStore, snapshot, state } from '@kairo/store'
import { undoRedo } from '@kairo/store/undo'
import { describe, expect, test } from 'vitest'
import { deferred, nextTask, survivors } from '../support/index.js'
import { rootWith } from './stores.js'

const undoable = (initial, actions, undo = true) =>
  defineStore('s', { state: () => initial, actions, undo })(rootWith(undoRedo()))

function countUndos(store) {
  let count = 0
  for (; store.$canUndo; count++) store.$undo()
  return count
}

describe('identity', () => {
  test('a selection is still the item in the list, and a held object still writes', () => {
    const store = undoable({ shapes: [{ x: 1 }, { x: 1 }], chosen: null })
    const [first, second] = store.shapes
    store.$patch({ chosen: first })
    store.$patch(() => ((store.chosen = second), first.x++))
    store.$patch(() => (store.chosen = first))
    store.$undo()
    expect(store.chosen).toBe(second)
    store.$undo()
    first.x += 10
    expect([store.chosen === first, store.shapes[0].x]).toEqual([true, 11])
  })

  test('earlier steps survive a refetch of the same data', () => {
    const store = undoable({ rows: [{ n: 0 }] })
    const refetch = () => store.$patch({ rows: snapshot(store.rows) })
    store.$patch(() => store.rows[0].n++)
    refetch()
    const [row] = store.rows
    store.$patch(() => row.n++)
    store.$undo()
    expect(store.rows[0]).toBe(row)
    refetch()
    store.$redo()
    expect(store.rows[0].n).toBe(2)
    expect([countUndos(store), store.rows[0].n]).toEqual([2, 0])
  })

  test('an item that has moved to another store keeps its edits there', () => {
    const [todo, done] = [undoable({ items: [{ n: 0 }], title: '' }), undoable({ items: [] })]
    todo.$patch(() => done.items.push(todo.items.pop()))
    done.items[0].n = 5
    todo.$patch({ title: 'Today' })
    todo.$undo()
    expect([done.items[0].n, countUndos(todo)]).toEqual([5, 1])
  })

  test('accessors and symbol keys come back', () => {
    const tag = Symbol()
    const store = undoable({
      box: {
        side: 2,
        [tag]: 1,
        get area() {
          return this.side ** 2
        },
      },
    })
    store.$patch(({ box }) => (delete box.area, box[tag]++))
    store.$undo()
    store.box.side = 3
    expect([store.box.area, store.box[tag]]).toEqual([9, 1])
  })
})

describe('a Date that is edited in place', () => {
  const year2020 = () => new Date(2020, 0, 1)

  test.each([
    ['it', (s) => (s.trip.due = new Date(s.trip.due))],
    ['its object', (s) => (s.trip = { ...s.trip })],
  ])('is undone once %s is replaced', (_, replace) => {
    const store = undoable({ trip: { due: year2020() } })
    store.trip.due.setFullYear(2030)
    replace(store)
    store.$undo()
    expect(store.trip.due.getFullYear()).toBe(2020)
    store.$redo()
    expect(store.trip.due.getFullYear()).toBe(2030)
  })

  test('changes neither a snapshot nor what $reset returns to', () => {
    const due = year2020()
    for (const body of [{ state: () => ({ due }) }, () => ({ due: state(due) })]) {
      const store = defineStore('s', body)(rootWith())
      const before = snapshot(store.$state)
      store.due.setFullYear(2030)
      store.$reset()
      expect([store.due, before.due]).toEqual([year2020(), year2020()])
    }
  })
})

describe('steps', () => {
  const actions = {
    add(line) {
      this.lines.push(line)
    },
    async wait(gate) {
      await gate
    },
    async load(gate) {
      await gate
      this.lines.push('x')
      this.add('y')
      this.$patch(({ lines }) => lines.push('z'))
    },
  }

  test('an action that waits, and has written nothing, holds none open', async () => {
    const store = undoable({ lines: [] }, actions)
    const gate = deferred()
    store.wait(gate.promise)
    store.wait()
    store.add('a')
    store.add('b')
    await nextTask()
    store.lines.push('c')
    await nextTask()
    gate.resolve()
    await nextTask()
    expect(countUndos(store)).toBe(3)
  })

  test('what an action does after it has waited is one', async () => {
    const store = undoable({ lines: [] }, actions)
    const loading = store.load(nextTask())
    store.add('a')
    await loading
    store.$undo()
    expect([...store.lines]).toEqual(['a'])
  })

  test('what a subscriber writes in answer to an undo is none', () => {
    const store = undoable({ lines: [], count: 0 }, actions)
    store.$subscribe(({ keys }) => keys.includes('lines') && store.count++, { flush: 'sync' })
    store.add('a')
    store.add('b')
    expect([countUndos(store), store.lines.length, store.$canRedo]).toEqual([2, 0, true])
  })

  test('writes that cancel out are none', () => {
    const store = undoable({ n: 0, lines: [], map: new Map() })
    store.$patch((s) => (s.n++, s.n--, s.lines.push(1), s.lines.pop(), s.map.set(1, 1).clear()))
    expect(store.$canUndo).toBe(false)
  })
})

describe('cost', () => {
  /** Counts the reads of `count` rows, which stand for the work done on them. */
  function watchedRows(count) {
    const reads = { count: 0 }
    const handler = { ownKeys: (row) => (reads.count++, Reflect.ownKeys(row)) }
    const store = undoable({ rows: [] })
    store.$subscribe(() => {}, { flush: 'sync' })
    store.$patch({ rows: Array.from({ length: count }, () => new Proxy({ owner: {} }, handler)) })
    reads.count = 0
    return { store, reads }
  }

  test('an edit, its undo and its redo look at no other row', () => {
    const { store, reads } = watchedRows(1000)
    store.$patch(({ rows }) => (rows[0].owner = { id: 1 }))
    store.$patch(({ rows }) => (rows[1] = {}))
    store.$patch(({ rows }) => rows.shift())
    for (const move of ['$undo', '$redo']) for (let n = 0; n < 3; n++) store[move]()
    expect([store.rows.length, reads.count < 50]).toEqual([999, true])
  })

  test('a pass over a list looks at each row a few times at most', () => {
    const { store, reads } = watchedRows(1000)
    const me = {}
    for (const owner of [me, null]) for (const row of store.rows) row.owner = owner
    expect(reads.count).toBeLessThan(5000)
  })

  test('what only forgotten steps held is let go', async () => {
    const store = undoable({ rows: [{}], shared: {} }, {}, { limit: 2 })
    const refs = Array.from({ length: 10 }, (_, n) => {
      const row = { n, shared: store.shared }
      row.self = row
      store.$patch({ rows: [row] })
      return new WeakRef(row)
    })
    expect([await survivors(refs, 3), store.$canUndo]).toEqual([3, true])
  })
})
