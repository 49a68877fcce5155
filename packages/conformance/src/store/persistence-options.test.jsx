import { createKairo, Show, withKairo } from '#adapter'
import { configureStores, defineStore, provideStore, snapshot } from '@kairo/store'
import { cookieStorage, persistence } from '@kairo/store/persist'
import { inject as injectValue, mutable, provide, Token } from 'kairo'
import { afterEach, describe, expect, inject, test, vi } from 'vitest'
import { logged, mount, nextTask, settle } from '../support/index.js'
import { announce, KEY, memoryStorage, open } from './persisted.js'

const account = () => ({ user: { name: '', password: '' }, cards: [], 'a.b': 0 })
const filled = () => ({
  user: { name: 'kim', password: 'secret' },
  cards: [{ bank: 'b', pin: 'secret' }],
  'a.b': 1,
})

describe('pick and omit', () => {
  test.each([
    [{ pick: ['user.name', 'cards.bank', 'a.b'] }],
    [{ omit: ['user.password', 'cards.pin'] }],
    [{ pick: ['user', 'cards', 'a.b'], omit: ['user.password', 'cards.pin'] }],
  ])('%j stores the rest, and loading leaves what is not stored', (options) => {
    const [store, errors] = open(options, account)
    store.$patch(filled())
    expect(localStorage.getItem(KEY)).not.toContain('secret')
    const [other] = open(options, account)
    expect(snapshot(other.$state)).toEqual({
      user: { name: 'kim', password: '' },
      cards: [{ bank: 'b' }],
      'a.b': 1,
    })
    other.$patch((state) => {
      state.user.name = 'lee'
      state.cards.unshift({ bank: 'a' })
    })
    announce()
    expect([snapshot(store.user), snapshot(store.cards), errors]).toEqual([
      { name: 'lee', password: 'secret' },
      [{ bank: 'a' }, { bank: 'b', pin: 'secret' }],
      [],
    ])
  })

  test('an omitted value is not stored by way of a second path to its object', () => {
    open({ omit: ['user.password'] }, account)[0].$patch((state) => {
      state.user.password = 'secret'
      state.cards.push(state.user)
    })
    expect(localStorage.getItem(KEY)).toMatch(/^(?!.*secret).*cards/)
  })

  test('what an earlier release stored is erased on loading, once it is omitted', () => {
    open(true, account)[0].$patch(filled())
    open({ omit: ['user.password', 'cards.pin'] }, account)
    expect(localStorage.getItem(KEY)).toMatch(/^(?!.*secret).*kim/)
  })

  test.each([
    [{ omit: ['byId.*.pin', 'map.*.pin', 'list.*.pin'] }],
    [{ omit: ['byId.*.pin', 'map.pin', 'list.pin'] }],
    [{ omit: ['*.*.pin'] }],
    [{ pick: ['*.*.bank'] }],
  ])('%j reaches each entry of an object, a Map and a list', (options) => {
    const holding = (make) => ({ byId: { a: make() }, map: new Map([[1, make()]]), list: [make()] })
    const empty = () => ({ byId: {}, map: new Map(), list: [] })
    open(options, empty)[0].$patch(holding(() => ({ bank: 'b', pin: 'secret' })))
    expect(localStorage.getItem(KEY)).not.toContain('secret')
    expect(snapshot(open(options, empty)[0].$state)).toEqual(holding(() => ({ bank: 'b' })))
  })

  test('a null on a picked path is stored', () => {
    open({ pick: ['user.name'] }, account)[0].$patch({ user: null })
    expect(open({ pick: ['user.name'] }, account)[0].user).toBeNull()
  })

  test("another tab's selection does not overwrite a row that is not stored", () => {
    const board = () => ({ rows: [{ x: 1 }, { x: 2 }], chosen: null })
    const [[first], [second]] = [
      open({ pick: ['chosen'] }, board),
      open({ pick: ['chosen'] }, board),
    ]
    first.$patch((state) => (state.chosen = state.rows[0]))
    second.$patch((state) => (state.chosen = state.rows[1]))
    announce()
    expect(snapshot(first.$state)).toEqual({ rows: [{ x: 1 }, { x: 2 }], chosen: { x: 2 } })
  })
})

test('a list of configs keeps each part in its place', async () => {
  const storage = memoryStorage()
  const options = [{ pick: ['theme'] }, { pick: ['list'], storage }]
  open(options)[0].$patch({ theme: 'light', list: ['item'], size: { x: 2 } })
  const [store, errors] = open(options)
  await store.$loaded
  expect([snapshot(store.$state), errors]).toEqual([
    { theme: 'light', list: ['item'], size: { x: 1, y: 1 } },
    [],
  ])
  expect([
    localStorage.getItem(KEY).includes('item'),
    storage.getItem(KEY).includes('light'),
  ]).toEqual([false, false])
})

test.each([
  ['one object within a config', { pick: ['rows', 'chosen'] }, true],
  ['two across configs', [{ pick: ['rows'] }, { pick: ['chosen'], key: 'chosen' }], false],
])('an object that two keys hold loads as %s', (_, options, isOne) => {
  const board = () => ({ rows: [], chosen: null })
  open(options, board)[0].$patch((state) => state.rows.push((state.chosen = { id: 1 })))
  const [store] = open(options, board)
  expect([store.chosen.id, store.chosen === store.rows[0]]).toEqual([1, isOne])
})

describe('a serializer', () => {
  // Its text differs each time, as a cipher's does.
  const serializer = {
    serialize: (state) => `${Math.random()}:${btoa(JSON.stringify(state))}`,
    deserialize: (text) => JSON.parse(atob(text.split(':')[1])),
  }

  test('writes and reads the state, and tabs still merge and come to rest', () => {
    const [[first, errors], [second]] = [open({ serializer }), open({ serializer })]
    first.$patch({ theme: 'light' })
    second.$patch({ list: [1] })
    const text = localStorage.getItem(KEY)
    announce()
    first.$dispose()
    expect([localStorage.getItem(KEY), text.includes('light'), errors]).toEqual([text, false, []])
    expect([first.$state, open({ serializer })[0].$state]).toMatchObject(
      Array(2).fill({ theme: 'light', list: [1] }),
    )
  })

  test('can be added to a store that has data; taking it away is reported', () => {
    open()[0].$patch({ theme: 'light' })
    open({ serializer })[0].$patch({ list: [1] })
    expect([open({ serializer })[0].theme, open()[1]]).toEqual([
      'light',
      [expect.stringMatching(/written with a serializer/)],
    ])
  })
})

test.each([
  [{ paths: ['theme'] }, {}, /"paths" is not an option/],
  [true, { debug: true }, /"debug" is not an option/],
  [{ omit: 'theme' }, {}, /"omit" must be a list/],
  [{ storage: {} }, {}, /"storage" must be/],
])(
  'with %j and defaults %j nothing is stored, and the error says why',
  async (options, defaults, message) => {
    const [store, errors] = open(options, undefined, defaults)
    await store.$loaded
    store.$patch({ theme: 'light' })
    expect([localStorage.length, errors]).toEqual([0, [expect.stringMatching(message)]])
  },
)

test('persist with no plugin warns in development', () => {
  defineStore('lonely', { persist: true })(createKairo())
  expect(logged.splice(0)).toEqual(
    inject('production') ? [] : [expect.stringMatching(/"lonely".*Add persistence\(\)/)],
  )
})

describe('a value that cannot be stored', () => {
  test('is reported once and stays in memory, and the rest is saved', () => {
    const [store, errors] = open()
    const error = new Error('offline')
    store.$patch({ size: { x: error, y: 2 }, list: [1, error, 3] })
    store.$patch({ theme: 'light' })
    const [other] = open()
    expect(snapshot(other.$state)).toEqual({
      theme: 'light',
      size: { x: 1, y: 2 },
      list: [1, undefined, 3],
    })
    other.$patch((state) => state.list.push(4))
    announce()
    expect([store.size.x, [...store.list], errors]).toEqual([
      error,
      [1, error, 3, 4],
      [expect.stringMatching(/\.size\.x.*\.list\[1\]/)],
    ])
  })

  test('too deep, as 1.0 could store: it opens whole, and is backed up before it is cut', () => {
    const levels = Array.from({ length: 600 }, (_, depth) => ({ next: depth + 2 }))
    const text = JSON.stringify({ format: 1, version: 0, state: [{ size: 1 }, ...levels, null] })
    localStorage.setItem(KEY, text)
    const [store] = open()
    let depth = 0
    for (let level = store.size; level; level = level.next) depth++
    store.$patch({ theme: 'light' })
    expect([depth, open()[0].theme]).toEqual([600, 'light'])
    expect(localStorage.getItem(`${KEY}:backup:1`)).toBe(text)
  })

  test('too deep: the error gives the limit', () => {
    let chain = null
    for (let depth = 0; depth < 10_000; depth++) chain = { next: chain }
    const [store, errors] = open()
    store.$patch({ theme: 'light', list: [chain] })
    expect([open()[0].theme, errors]).toEqual([
      'light',
      [expect.stringMatching(/over 500 levels deep/)],
    ])
  })
})

describe('instances from provideStore', () => {
  const Name = Token.for('name')
  async function mountEditors(persist, view) {
    const [drafts, errors] = [[], []]
    const useDraft = defineStore('draft', { state: () => ({ to: '' }), persist })
    const Editor = withKairo((props) => {
      provide(Name, props.name)
      drafts.push(provideStore(useDraft))
      return () => <p />
    })
    const onError = (error) => errors.push(error.message)
    const page = await mount(
      () => view(Editor),
      () => configureStores({ plugins: [persistence({ onError })] }),
    )
    await nextTask()
    return { drafts, errors, page }
  }
  const both = (Editor) => (
    <div>
      <Editor name="a" />
      <Editor name="b" />
    </div>
  )

  test('with one key: the second is not stored, and that is reported', async () => {
    const { drafts, errors, page } = await mountEditors(true, both)
    drafts[0].$patch({ to: 'boss' })
    expect(drafts[1].to).toBe('')
    drafts[1].$patch({ to: 'mum' })
    page.unmount()
    await nextTask()
    expect([localStorage.getItem('kairo:draft'), errors]).toEqual([
      expect.stringContaining('boss'),
      [expect.stringMatching(/its own key/)],
    ])
  })

  test('with a key each: both are stored', async () => {
    const { drafts, errors } = await mountEditors(
      { key: (id) => `${id}:${injectValue(Name)}` },
      both,
    )
    for (const draft of drafts) draft.$patch({ to: 'someone' })
    expect([Object.keys(localStorage).sort(), errors]).toEqual([['draft:a', 'draft:b'], []])
  })

  test('one that replaces another takes over its key', async () => {
    const [first, setFirst] = mutable(true)
    const { drafts, errors } = await mountEditors(true, (Editor) => {
      const Switch = withKairo(() => () => (
        <div>
          <Show when={!first.value}>
            <Editor name="b" />
          </Show>
          <Show when={first.value}>
            <Editor name="a" />
          </Show>
        </div>
      ))
      return <Switch />
    })
    drafts[0].to = 'boss'
    setFirst(false)
    await settle()
    await nextTask()
    expect([drafts[1].to, errors]).toEqual(['boss', []])
  })
})

describe('cookies', () => {
  const storage = cookieStorage()
  afterEach(() => storage.removeItem(KEY))

  test('keep any text, and a server reads it from the header', () => {
    const theme = '; a=b, "é" %zz\r\n'
    open({ storage })[0].$patch({ theme })
    const header = `other=1; ${document.cookie}`
    expect([open({ storage })[0].theme, header]).toEqual([
      theme,
      expect.stringMatching(/^other=1; kairo\.prefs=[^;]+$/),
    ])
    storage.removeItem(KEY)
    const [[mine], [stranger]] = [header, undefined].map((own) =>
      open({ storage }, undefined, { cookies: { header: own } }),
    )
    expect([mine.theme, stranger.theme]).toEqual([theme, 'dark'])
  })

  test("a server's change goes into its response, and to no other request", () => {
    const set = vi.fn()
    const [store, errors] = open({ storage }, undefined, { cookies: { header: '', set } })
    store.$patch({ theme: 'light' })
    expect([set.mock.calls, errors, document.cookie]).toEqual([
      [
        [
          expect.stringMatching(
            /^kairo\.prefs=.*light.*; Max-Age=31536000; Path=\/; SameSite=Lax$/,
          ),
        ],
      ],
      [],
      '',
    ])
    const request = (header) => open({ storage }, undefined, { cookies: { header } })[0].theme
    expect([request(set.mock.calls[0][0].split(';')[0]), request('')]).toEqual(['light', 'dark'])
  })

  test('too large: it is reported, memory keeps it, and the cookie keeps what it had', () => {
    const [store, errors] = open({ storage })
    store.$patch({ theme: 'light' })
    store.$patch({ list: Array.from({ length: 400 }, (_, id) => ({ id })) })
    store.$patch({ theme: 'blue' })
    expect([store.list.length, open({ storage })[0].theme, errors[0]]).toEqual([
      400,
      'light',
      expect.stringMatching(/a cookie holds 4096/),
    ])
  })

  test('a backup is not a cookie', () => {
    storage.setItem(KEY, 'corrupt')
    open({ storage })[0].$patch({ theme: 'light' })
    expect([document.cookie.includes('corrupt'), localStorage.getItem(`${KEY}:backup:1`)]).toEqual([
      false,
      'corrupt',
    ])
  })
})
