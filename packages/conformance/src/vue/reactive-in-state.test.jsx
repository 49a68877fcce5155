import { defineStore } from '@kairo/store'
import { undoRedo } from '@kairo/store/undo'
import { expect, test } from 'vitest'
import { computed, reactive, ref, toRaw, watch, watchSyncEffect } from 'vue'
import { rootWith, storeOf } from '../store/stores.js'

test('edits in the store reach a reactive object that was put into it, and undo does too', () => {
  const form = reactive({ name: 'a', rows: [{ n: 1 }], seen: new Set(), byId: new Map() })
  const root = rootWith(undoRedo())
  const store = defineStore('test', { state: () => ({ form: null }), undo: true })(root)
  store.form = form
  const shown = computed(() =>
    JSON.stringify([form.name, form.rows, [...form.seen], [...form.byId]]),
  )
  const before = shown.value
  store.$patch(({ form: { rows, seen, byId } }) => {
    store.form.name = 'b'
    rows.unshift({ n: 0 })
    rows[1].n++
    seen.add(1)
    byId.set(1, rows[0])
  })
  expect(shown.value).toBe('["b",[{"n":0},{"n":2}],[1],[[1,{"n":0}]]]')
  store.$undo()
  expect(shown.value).toBe(before)
  form.rows.push({ n: 5 })
  form.seen.add(2)
  expect([store.form.rows.length, store.form.seen.has(2)]).toEqual([2, true])
  root.dispose()
})

test('an item of a Vue list is found there again, and a write on either side is one run', () => {
  const rows = ref([{ id: 1 }, { id: 2 }])
  const store = storeOf({ selected: null })
  store.selected = rows.value[1]
  expect([
    rows.value.indexOf(store.selected),
    toRaw(store.selected) === toRaw(rows.value[1]),
  ]).toEqual([1, true])
  const seen = []
  const stop = watchSyncEffect(() => seen.push(store.selected.id))
  store.selected.id = 3
  rows.value[1].id++
  stop()
  expect(seen).toEqual([2, 3, 4])
})

test('a Vue computed is current inside a patch function', () => {
  const store = storeOf({ n: 1, copy: 0 })
  const double = computed(() => store.n * 2)
  expect(double.value).toBe(2)
  store.$patch((state) => {
    state.n = 5
    state.copy = double.value
  })
  expect(store.copy).toBe(10)
})

test('hasOwnProperty follows only its key', () => {
  const store = storeOf({ byId: { a: 1 } })
  const seen = []
  // oxlint-disable-next-line no-prototype-builtins
  const stop = watchSyncEffect(() => seen.push(store.byId.hasOwnProperty('a')))
  store.byId.b = 1
  delete store.byId.a
  stop()
  expect(seen).toEqual([true, false])
})

test("what a store's edit causes in a reactive object comes back to the store", () => {
  const n = ref(1)
  const form = reactive({
    n,
    double: computed(() => n.value * 2),
    text: 'a',
    get name() {
      return this.text
    },
    set name(value) {
      this.text = value.trim()
    },
  })
  const stop = watch(n, () => void (n.value = Math.min(n.value, 3)), { flush: 'sync' })
  const store = storeOf({ form: null })
  store.form = form
  store.form.n = 5
  store.form.name = ' a '
  expect({ ...store.form }).toEqual({ n: 3, double: 6, text: 'a', name: 'a' })
  store.$patch({ form: { n: 2, name: ' b ' } })
  expect({ ...store.form }).toEqual({ n: 2, double: 4, text: 'b', name: 'b' })
  stop()
})

test('undo and redo pass over a getter of a reactive object', () => {
  const form = reactive({
    n: 1,
    get double() {
      return this.n * 2
    },
  })
  const root = rootWith(undoRedo())
  const store = defineStore('test', { state: () => ({ form: null }), undo: true })(root)
  store.$patch(() => (store.form = form))
  store.$patch({ form: { n: 5 } })
  store.$undo()
  expect([{ ...store.form }, form.double]).toEqual([{ n: 1, double: 2 }, 2])
  store.$redo()
  expect([{ ...store.form }, form.double]).toEqual([{ n: 5, double: 10 }, 10])
  root.dispose()
})

test('an edit of a Vue list looks into none of its other items', () => {
  let reads = 0
  const rows = reactive([
    {
      get id() {
        return ++reads
      },
    },
  ])
  const store = storeOf({ rows: null })
  store.rows = rows
  store.rows.push({ id: 0 })
  expect([rows.length, reads]).toEqual([2, 0])
})
