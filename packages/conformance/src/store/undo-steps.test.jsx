import { owned, watch } from '#driver'
import { defineStore, snapshot } from '@kairo/store'
import { undoRedo } from '@kairo/store/undo'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { deferred, logged, mount, nextTask } from '../support/index.js'
import { rootWith } from './stores.js'

const undoable = (initial, actions, undo = true, root = rootWith(undoRedo())) =>
  defineStore('s', { state: () => initial, actions, undo })(root)

/** Calls `$undo` or `$redo` while it can, and returns what `read` gives after each call. */
async function walk(store, move, read) {
  const seen = []
  while (store[move === '$undo' ? '$canUndo' : '$canRedo'] && seen.length < 10) {
    store[move]()
    await nextTask()
    seen.push(read())
  }
  return seen
}

describe.each([
  ["a host's watcher", (store, answer) => watch(() => store.text, answer)],
  ['a subscriber', (store, answer) => store.$subscribe((m) => m.keys.includes('text') && answer())],
])('what %s writes in answer', (_, follow) => {
  const create = async () => {
    const store = undoable({ text: '', edits: 0 }, { type: (text) => (store.text = text) })
    let edits = 0
    let started = false
    onTestFinished(owned(() => follow(store, () => started && (store.edits = ++edits)))[1])
    await nextTask()
    started = true
    return store
  }

  test.each([
    ['a direct write', (store, text) => (store.text = text)],
    ['a patch', (store, text) => store.$patch({ text })],
    ['an action', (store, text) => store.type(text)],
  ])('to %s, its undo and its redo is no step', async (_, type) => {
    const store = await create()
    for (const text of ['a', 'ab']) {
      type(store, text)
      await nextTask()
    }
    expect(store.edits).toBe(2)
    expect(await walk(store, '$undo', () => store.text)).toEqual(['a', ''])
    expect(await walk(store, '$redo', () => store.text)).toEqual(['a', 'ab'])
  })

  test.each([
    ['at once', (write) => write()],
    ['a microtask later', (write) => Promise.resolve().then(write)],
  ])('does not hide an edit that follows an undo %s', async (_, schedule) => {
    const store = await create()
    store.type('a')
    await nextTask()
    store.$undo()
    await schedule(() => (store.text = 'b'))
    await nextTask()
    expect([store.$canRedo, await walk(store, '$undo', () => store.text)]).toEqual([false, ['']])
  })
})

describe('an async action', () => {
  const initial = () => ({ lines: [], saving: false, ui: { busy: false } })
  const actions = {
    async fetch(line, gate = nextTask()) {
      await gate
      this.lines.push(line)
    },
    async stream(gate) {
      await nextTask()
      this.lines.push('x')
      await nextTask()
      this.$patch(({ lines }) => lines.push('y'))
      await (gate ?? nextTask())
      this.lines.push('z')
    },
    async both() {
      await this.fetch('x')
      await this.fetch('y')
      await nextTask()
    },
    async flagged(raise) {
      raise(this)
      for (const line of ['x', 'y']) await nextTask().then(() => this.add(line))
      await nextTask()
    },
    async save(gate) {
      this.saving = true
      await gate
      this.saving = false
    },
    add(line) {
      this.lines.push(line)
    },
  }
  const undoAll = (store) => walk(store, '$undo', () => store.lines.join(''))

  test.each([
    ['waits, and then writes between awaits', (store) => store.stream()],
    ['awaits other actions', (store) => store.both()],
    ['first writes a key that is not picked', (store) => store.flagged((s) => (s.saving = true))],
    ['first writes under such a key', (store) => store.flagged((s) => (s.ui.busy = true))],
  ])('that %s is one step', async (_, run) => {
    const store = undoable(initial(), actions, { pick: ['lines'] })
    store.add('a')
    await run(store)
    expect(await undoAll(store)).toEqual(['a', ''])
  })

  test('takes in no action that was called before it wrote', async () => {
    const store = undoable(initial(), actions)
    const gate = deferred()
    const fetching = store.fetch('x', gate.promise)
    for (const line of ['a', 'b']) await nextTask().then(() => store.add(line))
    await nextTask()
    gate.resolve()
    await fetching
    expect(await undoAll(store)).toEqual(['ab', 'a', ''])
  })

  test("that began by waiting takes in no edit from a user's event", async () => {
    const store = undoable(initial(), actions)
    const page = await mount(() => <button onClick={() => store.lines.push('a')} />)
    const gate = deferred()
    const fetching = store.fetch('x', gate.promise)
    await nextTask()
    await page.click()
    await page.click()
    gate.resolve()
    await fetching
    expect(await undoAll(store)).toEqual(['aa', 'a', ''])
  })

  test('that ends while it is undone is not redone by half; earlier steps are redone', async () => {
    const store = undoable(initial(), actions)
    store.add('a')
    const saving = store.save(nextTask())
    store.$undo()
    store.$undo()
    await saving
    const read = () => [store.lines.join(''), store.saving]
    expect(await walk(store, '$redo', read)).toEqual([['a', false]])
  })

  test('whose flag is omitted leaves every step to redo', async () => {
    const store = undoable(initial(), actions, { omit: ['saving'] })
    const saving = store.save(nextTask())
    store.add('a')
    store.$undo()
    expect(store.saving).toBe(true)
    await saving
    store.$redo()
    expect([store.lines.join(''), store.saving]).toEqual(['a', false])
  })
})

describe.each([
  ['another store', (_, root) => defineStore('other', { state: () => ({ bin: [] }) })(root).bin],
  ['a key that is not picked', (store) => store.bin],
])('an item that has moved to %s', (_, binOf) => {
  test('keeps the edits made there, through every undo and redo', () => {
    const root = rootWith(undoRedo())
    const row = { title: 'old', done: false, tags: ['a'] }
    const store = undoable({ rows: [row], bin: [] }, {}, { pick: ['rows'] }, root)
    const bin = binOf(store, root)
    store.$patch(({ rows }) => ((rows[0].done = true), rows[0].tags.push('b')))
    store.$patch(({ rows }) => bin.push(rows.pop()))
    bin[0].title = 'new'
    bin[0].tags.unshift('c')
    const edited = { title: 'new', done: true, tags: ['c', 'a', 'b'] }
    store.$undo()
    expect([snapshot(bin), store.rows[0] === bin[0]]).toEqual([[edited], true])
    store.$undo()
    expect(snapshot(bin)).toEqual([{ title: 'new', done: false, tags: ['c', 'a'] }])
    store.$redo()
    store.$redo()
    expect([bin[0].title, bin[0].tags.toSorted(), store.rows.length]).toEqual([
      'new',
      ['a', 'b', 'c'],
      0,
    ])
  })
})

test.each([
  [{ pick: ['doc.title'] }, /ignores the path "doc.title".*such as "doc"/],
  [{ omit: ['doc.title'] }, /ignores the path "doc.title"/],
  [{ paths: ['doc'] }, /ignores "paths". The options are/],
])('undo: %j warns in development', (options, message) => {
  undoable({ doc: { title: '' } }, {}, options)
  expect(logged.splice(0)).toEqual(inject('production') ? [] : [expect.stringMatching(message)])
})
