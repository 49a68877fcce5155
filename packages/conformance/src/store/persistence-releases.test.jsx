import { snapshot } from '@kairo/store'
import { listBackups } from '@kairo/store/persist'
import { describe, expect, test, vi } from 'vitest'
import { boom, deferred, nextTask, settle } from '../support/index.js'
import { everything } from './fixtures/everything.js'
import released from './fixtures/written-by-1.0.0.txt?raw'
import { announce, fromAnotherTab, KEY, memoryStorage, open, stored } from './persisted.js'

describe('format 1', () => {
  const empty = () => ({})

  test('opens whole from what 1.0.0 wrote, and is left as it is', () => {
    localStorage.setItem(KEY, released)
    const [store, errors] = open({ version: 3 }, empty)
    const { bytes, link, ...rest } = snapshot(store.$state)
    const { bytes: expectedBytes, link: expectedLink, ...expected } = everything()
    expect([rest, [...bytes], link.href]).toEqual([expected, [...expectedBytes], expectedLink.href])
    expect(store.$state.selected).toBe(store.$state.rows[1])
    expect([errors, localStorage.getItem(KEY)]).toEqual([[], released])
  })

  test('is written with the three fields that 1.0.0 reads, as it wrote them', () => {
    open({ version: 3 }, empty)[0].$patch((state) => Object.assign(state, everything()))
    const { format, version, state } = JSON.parse(localStorage.getItem(KEY))
    expect({ format, version, state }).toEqual(JSON.parse(released))
  })
})

describe('defaults', () => {
  const first = () => ({ view: { dark: false, pins: { home: 1, help: 2 } } })
  const second = () => ({
    view: { ...first().view, pins: { home: 1, help: 2, news: 3 }, rows: [9] },
  })

  test('a new one appears at any depth, and a deleted one stays deleted', () => {
    open(true, first)[0].$patch(({ view }) => delete view.pins.help)
    expect(snapshot(open(true, second)[0].view)).toEqual({
      dark: false,
      pins: { home: 1, news: 3 },
      rows: [9],
    })
  })

  test('a deletion outlives a release that does not know the key', () => {
    open(true, second)[0].$patch(({ view }) => delete view.pins.news)
    open(true, first)[0].$patch({ view: { dark: true } })
    expect(snapshot(open(true, second)[0].view.pins)).toEqual({ home: 1, help: 2 })
  })

  test('a key that the app dropped is kept for a rollback, until $reset', () => {
    open(true, () => ({ name: '', phone: '' }))[0].$patch({ phone: '555' })
    const [store] = open(true, () => ({ name: '' }))
    store.$patch({ name: 'kim' })
    expect(localStorage.getItem(KEY)).toContain('555')
    store.$reset()
    expect(localStorage.getItem(KEY)).not.toContain('phone')
  })

  test("an older tab's resets never leave a new key unsaved", () => {
    const [[older], [newer, errors]] = [open(true, first), open(true, second)]
    newer.$patch(({ view }) => view.rows.push(1))
    for (let round = 0; round < 3; round++) {
      announce()
      older.$reset()
      announce()
      expect(localStorage.getItem(KEY)).toContain('rows')
    }
    expect([snapshot(open(true, second)[0].view.rows), errors]).toEqual([[9, 1], []])
  })

  test('tabs that pick different keys come to rest, and the one that lost says so', () => {
    const [[one, errors], [other, more]] = [open({ pick: ['list'] }), open({ pick: ['theme'] })]
    one.$patch({ list: [1] })
    other.$patch({ theme: 'light' })
    for (let round = 0; round < 3; round++) announce()
    const setItem = vi.spyOn(Storage.prototype, 'setItem')
    announce()
    expect([setItem.mock.calls, [...errors, ...more]]).toEqual([
      [],
      [expect.stringMatching(/cannot merge/)],
    ])
  })

  test('a tab that picks fewer keys does not erase the others', () => {
    const [[wide], [narrow]] = [open(), open({ pick: ['theme'] })]
    wide.$patch({ list: [1] })
    narrow.$patch({ theme: 'light' })
    announce()
    expect([wide.$state, open()[0].$state]).toMatchObject(
      Array(2).fill({ theme: 'light', list: [1] }),
    )
  })
})

describe('a migration', () => {
  test('may be async, keeps the edits made meanwhile, and is stored', async () => {
    localStorage.setItem(KEY, stored('LIGHT'))
    const gate = deferred()
    const migrate = vi.fn(({ theme }) => gate.promise.then(() => ({ theme: theme.toLowerCase() })))
    const [store, errors] = open({ version: 1, migrate })
    store.list.push(1)
    await settle()
    gate.resolve()
    await store.$loaded
    const [reopened] = open({ version: 1, migrate })
    expect([store.$state, reopened.$state]).toMatchObject(
      Array(2).fill({ theme: 'light', list: [1] }),
    )
    expect([migrate.mock.calls.length, errors]).toEqual([1, []])
  })

  test('runs once even if nothing is edited', () => {
    localStorage.setItem(KEY, stored('light'))
    const migrate = vi.fn((old) => old)
    open({ version: 1, migrate })
    open({ version: 1, migrate })
    expect(migrate).toHaveBeenCalledOnce()
  })

  test('that rejects is reported, and leaves the data', async () => {
    localStorage.setItem(KEY, stored('light'))
    const [store, errors] = open({ version: 1, migrate: async () => boom() })
    await store.$loaded
    expect([errors, localStorage.getItem(KEY)]).toEqual([
      [expect.stringMatching(/boom/)],
      stored('light'),
    ])
  })
})

describe("another library's JSON", () => {
  test.each([
    ['as it is', '{"theme":"light"}', {}],
    ['with a format of its own', '{"format":"A4","version":7,"theme":"light"}', {}],
    [
      'through migrate',
      '{"look":"light"}',
      { version: 1, migrate: (old, version) => ({ theme: version || old.look }) },
    ],
    [
      'through a serializer',
      'light',
      {
        serializer: {
          serialize: JSON.stringify,
          deserialize: (text) => (text[0] === '{' ? JSON.parse(text) : { theme: text }),
        },
      },
    ],
  ])('is version 0, and is backed up: %s', (_, text, options) => {
    localStorage.setItem(KEY, text)
    const [store, errors] = open(options)
    expect([store.theme, errors, localStorage.getItem(`${KEY}:backup:1`)]).toEqual([
      'light',
      [],
      text,
    ])
    expect(open(options)[0].theme).toBe('light')
  })

  test('is backed up without what omit names', () => {
    localStorage.setItem(KEY, '{"theme":"light","password":"secret"}')
    open({ omit: ['password'] })
    expect(localStorage.getItem(`${KEY}:backup:1`)).toBe('{"theme":"light"}')
    expect(JSON.stringify({ ...localStorage })).not.toContain('secret')
  })

  test('from a tab that is still open is merged, write after write, with one backup', () => {
    const theirs = ['theirs']
    localStorage.setItem(KEY, JSON.stringify({ list: theirs }))
    const [store, errors] = open()
    store.$patch(({ list }) => list.push('ours'))
    for (let n = 0; n < 8; n++) {
      theirs.push(n)
      fromAnotherTab(JSON.stringify({ list: theirs }))
    }
    for (const { list } of [store, open()[0]]) expect([...list]).toEqual([...theirs, 'ours'])
    expect([errors, localStorage.length]).toEqual([[], 2])
  })

  test('from a tab that is still open erases nothing that was stored before a reload', () => {
    localStorage.setItem(KEY, '{"list":["a"]}')
    const [earlier] = open()
    earlier.$patch(({ list }) => list.push('ours'))
    earlier.$dispose()
    const [store] = open()
    fromAnotherTab('{"list":["a","b"]}')
    expect([...store.list]).toEqual(['a', 'b', 'ours'])
  })

  test.each([
    ['dark', 'light', []],
    ['blue', 'blue', [expect.stringMatching(/another library changed/)]],
  ])('written around our envelope in a rollback is merged with it: %s', (theme, kept, reports) => {
    const [earlier] = open()
    earlier.$patch({ theme: 'light', list: ['before'] })
    earlier.$dispose()
    const envelope = JSON.parse(localStorage.getItem(KEY))
    localStorage.setItem(KEY, JSON.stringify({ theme, list: ['between'], ...envelope }))
    const [store, errors] = open()
    for (const { $state } of [store, open()[0]])
      expect(snapshot($state)).toEqual({
        theme: kept,
        size: { x: 1, y: 1 },
        list: ['before', 'between'],
      })
    expect(errors).toEqual(reports)
  })

  test('cannot reach a prototype', () => {
    localStorage.setItem(KEY, '{"__proto__":{"polluted":1},"size":{"__proto__":{"polluted":1}}}')
    const [store] = open()
    expect([store.$state.polluted, store.size.polluted, {}.polluted]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })
})

describe('two releases at once', () => {
  test.each([
    ['version', stored('light', 2), /version 2, newer than.*stopped saving/],
    ['format', '{"format":2}', /newer @kairo\/store.*stopped saving/],
  ])('a tab that meets a newer %s stops writing, and says so once', (_, text, message) => {
    const [store, errors] = open()
    localStorage.setItem(KEY, text)
    store.$patch({ theme: 'blue' })
    store.$patch({ theme: 'green' })
    expect([store.theme, { ...localStorage }, errors]).toEqual([
      'green',
      { [KEY]: text },
      [expect.stringMatching(message)],
    ])
  })

  test('a tab on 1.0.0 that writes its old version over ours erases nothing', () => {
    const options = { version: 1, migrate: (old) => old }
    const [store, errors] = open(options)
    store.$patch({ list: ['work'] })
    fromAnotherTab(stored('old'))
    expect([store.$state, open(options)[0].$state]).toMatchObject(
      Array(2).fill({ theme: 'dark', list: ['work'] }),
    )
    expect([errors, localStorage.getItem(`${KEY}:backup:1`)]).toEqual([
      [expect.stringMatching(/older release/)],
      stored('old'),
    ])
  })

  test('a tab on 1.0.0 of the same version is followed, back to an earlier value too', () => {
    const [store] = open()
    const seen = ['light', 'blue', 'light'].map((theme) => {
      store.$patch({ list: [theme] })
      fromAnotherTab(stored(theme))
      return store.theme
    })
    expect(seen).toEqual(['light', 'blue', 'light'])
  })
})

describe('backups', () => {
  function conflict(storage, theme) {
    const [[first], [second]] = [open({ storage, sync: false }), open({ storage, sync: false })]
    first.$patch({ theme: `lost ${theme}` })
    second.$patch({ theme })
    for (const store of [first, second]) store.$dispose()
  }

  test('can be listed, restored and removed, and restoring can be taken back', async () => {
    const storage = memoryStorage()
    conflict(storage, 'blue')
    const [store] = open({ storage })
    const [backup] = await listBackups(store)
    expect(backup).toMatchObject({ key: `${KEY}:backup:1`, changedAt: expect.any(Date) })
    await backup.restore()
    expect([store.theme, open({ storage })[0].theme]).toEqual(['lost blue', 'lost blue'])
    await backup.remove()
    const [previous, ...others] = await listBackups(store)
    await previous.restore()
    expect([store.theme, others]).toEqual(['blue', []])
  })

  test('one that failed to migrate is restored by the release that mends the migration', async () => {
    localStorage.setItem(KEY, stored('LIGHT'))
    const [broken] = open({ version: 1, migrate: () => boom() })
    broken.$patch({ theme: 'blue' })
    await expect((await listBackups(broken))[0].restore()).rejects.toThrow(/Cannot restore.*boom/)
    const [store] = open({ version: 1, migrate: ({ theme }) => ({ theme: theme.toLowerCase() }) })
    await (await listBackups(store))[0].restore()
    expect(snapshot(store.$state)).toEqual({ theme: 'light', size: { x: 1, y: 1 }, list: [] })
  })

  test('are few, keep the latest, and never displace an only copy', () => {
    const storage = memoryStorage(new Map([[KEY, 'corrupt']]))
    open({ storage, sync: false })[0].$patch({ theme: 'first' })
    for (let round = 0; round < 12; round++) conflict(storage, `round ${round}`)
    expect([storage.data.size, storage.getItem(`${KEY}:backup:1`)]).toEqual([4, 'corrupt'])
    expect([...storage.data.values()].join()).toContain('lost round 11')
  })

  test('when each is an only copy, unusable data stays until one is removed', async () => {
    for (const n of [1, 2, 3, 4, 5]) localStorage.setItem(`${KEY}:backup:${n}`, `copy ${n}`)
    localStorage.setItem(KEY, 'corrupt')
    const [store, errors] = open()
    store.$patch({ theme: 'blue' })
    expect([localStorage.getItem(KEY), errors[1]]).toEqual([
      'corrupt',
      expect.stringMatching(/only copy/),
    ])
    await (await listBackups(store))[0].remove()
    store.$patch({ theme: 'green' })
    expect(open()[0].theme).toBe('green')
  })

  test('spare ones give up their room to the state, if that is enough', async () => {
    const storage = memoryStorage()
    conflict(storage, 'x'.repeat(300))
    const { data } = storage
    storage.setItem = (key, text) => {
      if ([...new Map(data).set(key, text).values()].join('').length > 1000)
        throw new DOMException('full', 'QuotaExceededError')
      data.set(key, text)
    }
    const [store, errors] = open({ storage })
    store.$patch({ theme: 'y'.repeat(2000) })
    expect([data.size, errors.length]).toEqual([2, 1])
    store.$patch({ theme: 'z'.repeat(700) })
    await nextTask()
    expect([data.size, errors.length, data.get(KEY)]).toEqual([
      1,
      1,
      expect.stringContaining('zzz'),
    ])
  })

  test('one that does not fit is reported in plain sentences, with no advice to remove any', () => {
    const storage = memoryStorage(new Map([[KEY, '{"theme":"light"}']]))
    storage.setItem = (key, text) => (key === KEY ? storage.data.set(key, text) : boom('No room.'))
    expect(open({ storage })[1]).toEqual([
      expect.stringMatching(/cannot back up .*: No room\. The present state is saved\.$/),
    ])
  })

  test('of a store that is not persisted: the error says so', async () => {
    await expect(listBackups(open(false)[0])).rejects.toThrow(/is not persisted/)
  })
})

test('what an older tab saves during a migration is migrated too', async () => {
  const storage = memoryStorage()
  const [old] = open({ storage })
  old.$patch({ list: [1] })
  const ready = deferred()
  const migrate = (state) => ready.promise.then(() => ({ ...state, list: state.list.map(String) }))
  const [store, errors] = open({ storage, version: 1, migrate })
  old.$patch({ list: [1, 2] })
  old.$dispose()
  ready.resolve()
  await nextTask()
  expect([store.list, open({ storage, version: 1 })[0].list]).toEqual(Array(2).fill(['1', '2']))
  expect(errors).toEqual([])
})
