import { snapshot } from '@kairo/store'
import { describe, expect, test, vi } from 'vitest'
import { settle } from '../support/index.js'
import { announce, KEY, memoryStorage, open } from './persisted.js'

const useFakeTimers = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })

describe('storage that lags or drops', () => {
  test('a debounced write takes nothing back, and is no error', () => {
    useFakeTimers()
    const disk = memoryStorage()
    let timer
    const setItem = (key, text) => {
      clearTimeout(timer)
      timer = setTimeout(() => disk.setItem(key, text), 1000)
    }
    const [store, errors] = open({ storage: { ...disk, setItem } })
    store.$patch({ theme: 'light' })
    store.$patch({ list: [1] })
    vi.runAllTimers()
    expect([store.$state, open({ storage: disk })[0].$state]).toMatchObject(
      Array(2).fill({ theme: 'light', list: [1] }),
    )
    expect(errors).toEqual([])
  })

  test('a dropped write is reported once, and made again', () => {
    useFakeTimers()
    const storage = memoryStorage()
    vi.spyOn(storage, 'setItem').mockReturnValueOnce().mockReturnValueOnce()
    const [store, errors] = open({ storage })
    store.$patch({ theme: 'light' })
    vi.runAllTimers()
    expect([store.theme, open({ storage })[0].theme, errors]).toEqual([
      'light',
      'light',
      [expect.stringMatching(/did not keep/)],
    ])
  })

  test("other tabs' messages do not put that report off", () => {
    useFakeTimers()
    const [store, errors] = open({ storage: { getItem: () => null, setItem() {} } })
    store.$patch({ theme: 'light' })
    for (let count = 0; count < 30; count++) {
      vi.advanceTimersByTime(40)
      announce()
    }
    expect(errors).toEqual([expect.stringMatching(/did not keep/)])
  })

  test('storage that loses the key takes nothing back, and gets it all with the next edit', () => {
    const [store] = open()
    store.$patch({ theme: 'light' })
    localStorage.clear()
    dispatchEvent(new Event('pagehide'))
    expect(localStorage).toHaveLength(0)
    store.$patch({ list: [1] })
    expect(open()[0].$state).toMatchObject({ theme: 'light', list: [1] })
  })

  test('$loaded gives up on storage that never answers', async () => {
    useFakeTimers()
    const [store, errors] = open({
      storage: { getItem: () => new Promise(() => {}), setItem() {} },
    })
    vi.runAllTimers()
    await store.$loaded
    expect(errors).toEqual([expect.stringMatching(/no answer/)])
  })
})

describe('large state', () => {
  function openLarge() {
    useFakeTimers()
    const storage = memoryStorage()
    const setItem = vi.spyOn(storage, 'setItem')
    const [store] = open({ storage })
    store.$patch({ list: ['x'.repeat(60_000)] })
    for (let count = 0; count < 50; count++) store.$patch({ theme: `edit ${count}` })
    return { store, setItem }
  }

  test.each([
    ['after a moment', () => vi.advanceTimersByTime(300)],
    ['when the page closes', () => dispatchEvent(new Event('pagehide'))],
    [
      'when the page is hidden',
      () => {
        vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
        document.dispatchEvent(new Event('visibilitychange'))
      },
    ],
    ['when the store ends', (store) => store.$dispose()],
  ])('frequent edits are saved together, %s', (_, end) => {
    const { store, setItem } = openLarge()
    expect(setItem).toHaveBeenCalledOnce()
    end(store)
    expect(setItem.mock.calls.slice(1)).toEqual([[KEY, expect.stringContaining('edit 49')]])
  })

  test("an edit in the app's own pagehide handler is saved too", async () => {
    const { store, setItem } = openLarge()
    addEventListener('pagehide', () => (store.theme = 'last'), { once: true })
    dispatchEvent(new Event('pagehide'))
    await Promise.resolve()
    expect(setItem.mock.lastCall[1]).toContain('last')
  })
})

test('a Date that is edited and then replaced is saved', async () => {
  const state = () => ({ due: new Date(2020, 0, 1) })
  const [store] = open(true, state)
  store.due.setFullYear(2030)
  store.due = new Date(store.due)
  await settle()
  expect(open(true, state)[0].due.getFullYear()).toBe(2030)
})

describe('two tabs that edit at once', () => {
  /** The state that both end with, and what they reported. */
  function race(initial, editFirst, editSecond) {
    const state = () => ({ value: structuredClone(initial) })
    const [[first, errors], [second, moreErrors]] = [open(true, state), open(true, state)]
    first.$patch(({ value }) => editFirst(value))
    second.$patch(({ value }) => editSecond(value))
    announce()
    expect(snapshot(first.value)).toEqual(snapshot(second.value))
    return [snapshot(first.value), [...errors, ...moreErrors]]
  }
  const rows = () => [
    { id: 1, n: 0 },
    { id: 2, n: 0 },
  ]

  test.each([
    ['push', ['a'], (list) => list.push('b'), (list) => list.push('c'), ['a', 'b', 'c']],
    ['remove and push', ['a', 'b'], (list) => list.shift(), (list) => list.push('a'), ['b', 'a']],
    [
      'push the same row',
      [],
      (list) => list.push({ id: 1 }),
      (list) => list.push({ id: 1 }),
      [{ id: 1 }],
    ],
    [
      'push rows that share an id',
      [],
      (list) => list.push({ id: 1, n: 1 }),
      (list) => list.push({ id: 1, n: 2 }),
      [
        { id: 1, n: 1 },
        { id: 1, n: 2 },
      ],
    ],
    [
      'sort and edit',
      rows(),
      (list) => list[0].n++,
      (list) => list.reverse(),
      [
        { id: 2, n: 0 },
        { id: 1, n: 1 },
      ],
    ],
    [
      'edit a row with no id',
      [{ a: 0, b: 0 }],
      (list) => (list.unshift({ a: 5, b: 5 }), list[1].a++),
      (list) => list[0].b++,
      [
        { a: 5, b: 5 },
        { a: 1, b: 1 },
      ],
    ],
    ['set a tuple', [0, 0], (point) => (point[0] = 1), (point) => (point[1] = 2), [1, 2]],
    ['edit a Set', new Set([1, 2]), (set) => set.delete(1), (set) => set.add(3), new Set([2, 3])],
    [
      'edit a Map',
      new Map([[1, { n: 0 }]]),
      (map) => map.get(1).n++,
      (map) => map.set(2, {}),
      new Map([
        [1, { n: 1 }],
        [2, {}],
      ]),
    ],
  ])('%s: both changes stay', (_, initial, editFirst, editSecond, expected) => {
    expect(race(initial, editFirst, editSecond)).toEqual([expected, []])
  })

  test.each([
    [
      'set one value',
      (list) => (list[0].n = 777),
      (list) => (list[0].n = 2),
      [
        { id: 1, n: 2 },
        { id: 2, n: 0 },
      ],
    ],
    ['edit, then remove', (list) => (list[0].n = 777), (list) => list.shift(), [{ id: 2, n: 0 }]],
    ['remove, then edit', (list) => list.shift(), (list) => (list[0].n = 777), [{ id: 2, n: 0 }]],
  ])(
    '%s: the change that loses is reported and backed up',
    (_, editFirst, editSecond, expected) => {
      expect(race(rows(), editFirst, editSecond)).toEqual([
        expected,
        [expect.stringMatching(/cannot merge/)],
      ])
      expect(localStorage.getItem(`${KEY}:backup:1`)).toContain(',777')
    },
  )

  test("with sync: false, storage gets both changes and memory only the tab's own", () => {
    const [[first], [second]] = [open({ sync: false }), open({ sync: false })]
    first.$patch({ theme: 'light' })
    second.$patch({ list: [1] })
    expect([second.theme, open()[0].$state]).toMatchObject(['dark', { theme: 'light', list: [1] }])
  })
})

test('a tab that sleeps through many page loads brings nothing back, and the text stays short', () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const [sleeper, errors] = open()
  sleeper.$patch({ list: ['done since'] })
  for (let visit = 0; visit < 50; visit++) {
    vi.setSystemTime(Date.now() + 120_000)
    const [store] = open()
    store.$patch({ list: [], theme: `visit ${visit}` })
    store.$dispose()
  }
  sleeper.$patch({ size: { x: 2 } })
  expect([snapshot(open()[0].$state), errors]).toEqual([
    { theme: 'visit 49', size: { x: 2, y: 1 }, list: [] },
    [],
  ])
  expect(Object.keys(JSON.parse(localStorage.getItem(KEY)).clock)).toHaveLength(5)
})

describe('loading is in place', () => {
  test('held objects stay, and a selection moves without changing its row', () => {
    const state = () => ({ chosen: null, rows: [{ x: 1 }, { x: 2 }], tags: new Set() })
    const [[store], [other]] = [open(true, state), open(true, state)]
    store.$patch((own) => (own.chosen = own.rows[0]))
    announce()
    const { rows, tags } = store
    const [first, second] = rows
    other.$patch((own) => {
      own.chosen = own.rows[1]
      own.chosen.x = 3
      own.tags.add('a')
    })
    announce()
    expect([
      store.rows === rows,
      rows[0] === first,
      rows[1] === second,
      store.chosen === second,
    ]).toEqual([true, true, true, true])
    expect([first.x, second.x, [...tags]]).toEqual([1, 3, ['a']])
  })

  test('frozen objects are replaced, accessors are left, and order is kept', () => {
    const state = () => ({
      frozen: Object.freeze({ n: 1 }),
      box: {
        n: 1,
        get double() {
          return this.n * 2
        },
      },
      ranks: new Map([
        ['a', 1],
        ['b', 2],
      ]),
    })
    open(true, state)[0].$patch((own) => {
      own.frozen = Object.freeze({ n: 2 })
      own.box.n = 5
      own.ranks.delete('a')
      own.ranks.set('a', 1)
    })
    const [store, errors] = open(true, state)
    store.box.n++
    expect([store.frozen.n, store.box.double, [...store.ranks.keys()], errors]).toEqual([
      2,
      12,
      ['b', 'a'],
      [],
    ])
  })
})

describe('a store that ends before its write has arrived', () => {
  const after = (ms, fn) => new Promise((resolve) => setTimeout(() => resolve(fn()), ms))
  const writers = {
    slow: (disk) => (key, text) => after(200, () => disk.setItem(key, text)),
    debounced(disk) {
      let timer
      return (key, text) => {
        clearTimeout(timer)
        timer = setTimeout(() => disk.setItem(key, text), 200)
      }
    },
  }

  describe.each(Object.entries(writers))('on %s storage', (_, writerTo) => {
    async function editAndEnd() {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
      const disk = memoryStorage()
      const storage = { getItem: async (key) => disk.getItem(key), setItem: writerTo(disk) }
      const [first] = open({ storage })
      await first.$loaded
      first.$patch({ theme: 'light', size: { x: 2 } })
      first.$dispose()
      return { disk, storage }
    }

    test('hands it to the next instance, whose own edits are later', async () => {
      const { disk, storage } = await editAndEnd()
      const [second, errors] = open({ storage })
      second.size.x = 3
      await second.$loaded
      expect(second.theme).toBe('light')
      await vi.runAllTimersAsync()
      expect(open({ storage: disk })[0].$state).toMatchObject({ theme: 'light', size: { x: 3 } })
      expect(errors).toEqual([])
    })

    test('does not bring it back once the key has been removed', async () => {
      const { disk, storage } = await editAndEnd()
      await vi.advanceTimersByTimeAsync(1100)
      expect(disk.removeItem(KEY)).toBe(true)
      const [second] = open({ storage })
      await second.$loaded
      expect(second.theme).toBe('dark')
    })
  })
})

test('a tab that is told of a write during a slow read looks again before it writes', async () => {
  const disk = memoryStorage()
  const answers = []
  const getItem = (key) => {
    const text = disk.getItem(key)
    return new Promise((resolve) => answers.push(() => resolve(text)))
  }
  const [slow] = open({ storage: { ...disk, getItem } })
  slow.$patch({ theme: 'light' })
  const [other] = open({ storage: disk })
  other.$patch({ list: [1] })
  other.$dispose()
  announce()
  while (answers.length) await settle(answers.shift()())
  expect(open({ storage: disk })[0].$state).toMatchObject({ theme: 'light', list: [1] })
})
