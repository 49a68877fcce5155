import { snapshot } from '@kairo/store'
import { describe, expect, test, vi } from 'vitest'
import { boom, deferred, nextTask, settle } from '../support/index.js'
import { asyncStorage, fromAnotherTab, KEY, open, stored } from './persisted.js'

test('a store made before any app mounts persists, rich values included', async () => {
  const list = [new Date(5), new Map([[1, new Set([2n])]]), undefined]
  open()[0].list.push(...list)
  await settle()
  expect(snapshot(open()[0].list)).toEqual(list)
})

test('format 1 is written and read as documented', () => {
  const text =
    '{"format":1,"version":2,"clock":{},"state":[{"theme":1,"list":2},"light",[3,4],["Date","2026-01-01T00:00:00.000Z"],["Set",5],7]}'
  const options = { version: 2, pick: ['theme', 'list'], key: 'custom' }
  const values = () => ({ theme: 'light', list: [new Date('2026-01-01'), new Set([7])] })
  open(options)[0].$patch({ ...values(), size: { x: 2 } })
  expect(localStorage.getItem('custom').replace(/"\w+":\d{13}/, '')).toBe(text)
  expect(snapshot(open(options)[0].$state)).toEqual({ ...values(), size: { x: 1, y: 1 } })
})

test('nothing is stored for a store that has not opted in, or has not changed', async () => {
  open(false)[0].theme = 'light'
  open()
  await settle()
  expect(localStorage).toHaveLength(0)
})

test('a write just before $dispose is saved', () => {
  const [store] = open()
  store.theme = 'light'
  store.$dispose()
  expect(open()[0].theme).toBe('light')
})

test('migrate brings an older version up to date', () => {
  localStorage.setItem(KEY, stored('LIGHT', 1))
  const migrate = vi.fn((old) => ({ theme: old.theme.toLowerCase() }))
  open({ version: 3, migrate })[0].$patch({ list: [1] })
  expect(open({ version: 3, migrate })[0].theme).toBe('light')
  expect(migrate.mock.calls).toEqual([[{ theme: 'LIGHT' }, 1]])
})

describe('data that cannot be used', () => {
  test.each([
    ['corrupt', '{"format":1,', {}, /JSON/],
    ['empty', '', {}, /JSON/],
    ['of no format', '{"format":0,"version":0}', {}, /not stored state/],
    ['a bare list', '["light"]', {}, /not an object/],
    ['not an object', '{"format":1,"version":0,"state":[1]}', {}, /not an object/],
    [
      'aimed at a prototype',
      '{"format":1,"version":0,"state":[{"__proto__":1},{"polluted":2},1]}',
      {},
      /__proto__/,
    ],
    ['old, with no migrate', stored('light'), { version: 1 }, /no migrate\(\)/],
    [
      'old, with a migrate that throws',
      stored('light'),
      { version: 1, migrate: () => boom() },
      /boom/,
    ],
  ])('%s: is reported, and copied before it is overwritten', (_, text, options, reason) => {
    localStorage.setItem(KEY, text)
    localStorage.setItem(`${KEY}:backup:1`, 'an earlier copy')
    const [store, errors] = open(options)
    expect([store.theme, localStorage.getItem(KEY), errors]).toEqual([
      'dark',
      text,
      [expect.stringMatching(reason)],
    ])
    store.$patch({ theme: 'blue' })
    expect([1, 2].map((n) => localStorage.getItem(`${KEY}:backup:${n}`))).toEqual([
      'an earlier copy',
      text,
    ])
    expect([open(options)[0].theme, {}.polluted]).toEqual(['blue', undefined])
  })

  test('stays if no copy can be made', () => {
    const setItem = vi.fn((key) => key.includes('backup') && boom('full'))
    const [store, errors] = open({
      storage: { getItem: (key) => (key === KEY ? 'corrupt' : null), setItem },
    })
    store.$patch({ theme: 'blue' })
    expect([setItem.mock.calls.map(([key]) => key), errors.length]).toEqual([
      [`${KEY}:backup:1`],
      2,
    ])
  })

  test('is copied even if it arrived unannounced', () => {
    const [store] = open({ sync: false })
    localStorage.setItem(KEY, 'corrupt')
    store.$patch({ theme: 'blue' })
    expect(localStorage.getItem(`${KEY}:backup:1`)).toBe('corrupt')
  })
})

describe('another tab', () => {
  test('writes: it is applied once and never written back', async () => {
    const [store] = open()
    const callback = vi.fn()
    store.$subscribe(callback)
    const setItem = vi.spyOn(Storage.prototype, 'setItem')
    fromAnotherTab(stored('light'))
    await nextTask()
    expect([store.theme, callback.mock.calls.length, setItem.mock.calls.length]).toEqual([
      'light',
      1,
      1,
    ])
  })

  test('clears storage: the defaults return', async () => {
    const [store, errors] = open()
    store.$patch({ theme: 'light' })
    fromAnotherTab(null)
    await nextTask()
    expect([store.theme, errors, localStorage.length]).toEqual(['dark', [], 0])
  })

  test('writes another key at the same moment: both writes stay', async () => {
    const [store] = open()
    store.list.push(1)
    fromAnotherTab(stored('light'))
    await settle()
    expect(open()[0].$state).toMatchObject({ theme: 'light', list: [1] })
  })

  test('is ignored with sync: false, and after $dispose', () => {
    const [[unsynced], [disposed]] = [open({ sync: false }), open()]
    disposed.$dispose()
    fromAnotherTab(stored('light'))
    expect([unsynced.theme, disposed.theme]).toEqual(['dark', 'dark'])
  })

  test('writes to async storage: it is followed too', async () => {
    const options = { storage: asyncStorage(), key: `channel-${process.pid}` }
    const [[first], [second]] = [open(options), open(options)]
    first.theme = 'light'
    await vi.waitFor(() => expect(second.theme).toBe('light'))
  })
})

describe('failing storage', () => {
  test('when full: memory updates, the error is reported, and the next write catches up', () => {
    const [store, errors] = open()
    vi.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => boom('quota'))
    store.$patch({ theme: 'light' })
    expect([store.theme, errors]).toEqual([
      'light',
      [expect.stringMatching(/cannot write "kairo:prefs".*quota/)],
    ])
    store.$patch({ list: [1] })
    expect(open()[0].theme).toBe('light')
  })

  test('when blocked: memory updates, and the error is reported', async () => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => boom('denied'))
    const [store, errors] = open()
    await store.$loaded
    store.$patch({ theme: 'light' })
    expect([store.theme, errors]).toEqual(['light', [expect.stringMatching(/denied/)]])
  })

  test('when the first read fails, the next write does not lose what it missed', () => {
    localStorage.setItem(KEY, stored('light'))
    vi.spyOn(Storage.prototype, 'getItem').mockImplementationOnce(() => boom())
    open()[0].$patch({ list: [1] })
    expect(open()[0].$state).toMatchObject({ theme: 'light', list: [1] })
  })

  test('state that cannot be serialized is reported with its path', () => {
    const [store, errors] = open()
    store.$patch({ list: [() => {}] })
    expect(errors).toEqual([expect.stringMatching(/\.list\[0\]/)])
  })
})

describe('async storage', () => {
  test('a write made before the load ends is not lost, and neither is what was stored', async () => {
    const data = new Map()
    open({ storage: asyncStorage(data), sync: false })[0].$patch({
      theme: 'light',
      size: { x: 5 },
      list: ['old'],
    })
    await nextTask()
    const before = data.get(KEY)
    const gate = deferred()
    const [store] = open({ storage: asyncStorage(data, gate.promise), sync: false })
    store.size.y = 7
    store.list = ['new']
    await settle()
    gate.resolve()
    await store.$loaded
    await nextTask()
    const [reopened] = open({ storage: asyncStorage(data), sync: false })
    await reopened.$loaded
    expect(snapshot(reopened.$state)).toEqual({
      theme: 'light',
      size: { x: 5, y: 7 },
      list: ['new'],
    })
    expect(data.get(`${KEY}:backup:1`)).toBe(before)
  })

  test.each([
    ['$reset before the load', (store) => store.$reset(), 'dark'],
    ['$reset and an edit', (store) => (store.$reset(), (store.theme = 'blue')), 'blue'],
    ['a default after it', (store) => store.$loaded.then(() => (store.theme = 'dark')), 'dark'],
  ])('stored state gives way to %s', async (_, signOut, theme) => {
    const data = new Map([[KEY, stored('light')]])
    const [store, errors] = open({ storage: asyncStorage(data), sync: false })
    await signOut(store)
    await nextTask()
    const [reopened] = open({ storage: asyncStorage(data), sync: false })
    await reopened.$loaded
    expect([store.theme, reopened.theme, errors]).toEqual([theme, theme, []])
  })

  test('writes land in order, however long each takes', async () => {
    let text
    const delays = [20, 0]
    const setItem = (_, next) =>
      new Promise((resolve) => setTimeout(() => resolve((text = next)), delays.shift()))
    const [store] = open({ storage: { getItem: () => text, setItem }, sync: false })
    store.$patch({ theme: 'first' })
    store.$patch({ theme: 'second' })
    await vi.waitFor(() => expect(delays).toEqual([]))
    await vi.waitFor(() => expect(text).toContain('second'))
    expect(store.theme).toBe('second')
  })
})

test("items that another tab's write did not change stay the same objects", async () => {
  const [store] = open()
  store.list.push({ id: 1 })
  await settle()
  const [item] = store.list
  fromAnotherTab('{"format":1,"version":0,"state":[{"list":1},[2,4],{"id":3},0,{"id":5},1]}')
  expect([store.list.length, store.list.indexOf(item)]).toEqual([2, 1])
})
