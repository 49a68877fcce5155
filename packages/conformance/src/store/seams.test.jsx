import { createKairo, Show, withKairo } from '#adapter'
import { Boundary, flush, hostEffect, memo, owned, signal, updatesAtOnce } from '#driver'
import { defineStore, state, storeToBehaviors } from '@kairo/store'
import { computed, mutable, stream, transaction } from 'kairo'
import { describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { boom, logged, mount, settle, survivors } from '../support/index.js'

function create(options) {
  const root = createKairo()
  onTestFinished(root.dispose)
  return defineStore('s', options)(root)
}

const createCounter = (getters) =>
  create({
    state: () => ({ n: 0, other: 0, ids: [], tags: new Set() }),
    getters: { double: (s) => s.n * 2, ...getters },
    actions: { run: (fn) => fn() },
  })

function own(fn) {
  const [result, dispose] = owned(fn)
  onTestFinished(dispose)
  return result
}

/** Runs `fn` in an effect of the host's, and counts the runs. It gives up on a loop. */
async function counted(fn) {
  const counter = { runs: 0 }
  own(() => hostEffect(() => ++counter.runs < 20 && fn()))
  await settle()
  return counter
}

describe('writing subscribes nobody', () => {
  test.each([
    ['an action', (s, read) => s.run(() => (read(), s.n++))],
    ['an action that returns what it read', (s, read) => s.run(() => (s.ids.push(read()), s.n))],
    ['an action whose write changes nothing', (s, read) => s.run(() => (read(), (s.n = 0)))],
    ['an action in an action', (s, read) => s.run(() => (read(), s.run(() => s.tags.add(1))))],
    ['an async action', (s, read) => s.run(async () => (read(), await Promise.resolve(), s.n++))],
    ['a patch', (s, read) => s.$patch((draft) => (read(), draft.n++))],
    [
      'a subscriber',
      (s, read) => (s.$subscribe(read, { flush: 'sync', detached: true }), (s.n = 1)),
    ],
    ['an action listener', (s, read) => (s.$onAction(read, true), s.run(() => {}))],
    [
      'a watcher',
      (_, read) => {
        const [source, setSource] = mutable(0)
        source.watch(() => void read())
        setSource(1)
      },
    ],
  ])('%s', async (_, write) => {
    const store = createCounter()
    const [behavior, setBehavior] = mutable(0)
    const [local, setLocal] = signal(0)
    const effect = await counted(() => write(store, () => store.other + behavior.value + local()))
    store.other++
    store.n++
    setBehavior(1)
    setLocal(1)
    await settle()
    expect(effect.runs).toBe(1)
  })

  test("a stream's listener", async () => {
    const [events, emit] = stream()
    const [behavior, setBehavior] = mutable(0)
    events.listen(() => void behavior.value)
    const effect = await counted(emit)
    setBehavior(1)
    await settle()
    // 0.4.0 offers no way in between an event and its listeners.
    expect(effect.runs).toBe(inject('engine') === 'engine' ? 1 : 2)
  })
})

test('an action that only reads is followed by the view, and the getter, that call it', async () => {
  const [local, setLocal] = signal('a')
  const store = create(() => {
    const n = state(0)
    const label = () => `${local()}${n.value}`
    return { n, label, loud: computed(() => store.label().toUpperCase()) }
  })
  const page = await mount(() => (
    <p>
      <i>{store.label()}</i>
      <b>{store.loud}</b>
    </p>
  ))
  const texts = []
  for (const write of [() => store.n++, () => setLocal('b'), () => setLocal('c')]) {
    write()
    await settle()
    texts.push(page.text())
  }
  expect(texts).toEqual(['a1A1', 'b1B1', 'c1C1'])
})

test('a write re-runs only those who read it, once', async () => {
  const store = createCounter()
  const [tick, setTick] = mutable(0)
  const render = vi.fn(() => `${store.n}${store.double}`)
  const Row = withKairo(() => render)
  const Clock = withKairo(() => () => `${tick.value}${store.other}`)
  await mount(() => [<Row />, <Row />, <Row />, <Clock />])
  render.mockClear()
  setTick(1)
  store.other++
  await settle()
  expect(render).not.toHaveBeenCalled()
  store.n++
  await settle()
  expect(render).toHaveBeenCalledTimes(3)
})

test('an effect that has written the input of a getter that it reads hears of the next write', async () => {
  const store = createCounter()
  const seen = []
  await counted(() => {
    if (seen.push(store.double) === 1) store.n = 1
  })
  store.n = 5
  await settle()
  expect(seen.at(-1)).toBe(10)
})

describe('in an action', () => {
  test("the host's memo is as current as on the host's own state", async () => {
    const store = createCounter()
    const [plain, setPlain] = mutable(0)
    const [local, setLocal] = signal(0)
    const ours = own(() => memo(() => [store.n, store.double / 2, plain.value]))
    const control = own(() => memo(() => [local(), local(), local()]))
    await counted(() => [ours(), control()])
    const seen = store.run(() =>
      [1, 2].map((n) => {
        store.n = n
        setPlain(n)
        setLocal(n)
        return [ours(), control()]
      }),
    )
    for (const [got, expected] of seen) expect(got).toEqual(expected)
    expect(seen[1][0]).toEqual(updatesAtOnce ? [2, 2, 2] : [0, 0, 0])
  })

  test("the host's way to wait for the view works", async () => {
    const store = createCounter()
    const page = await mount(() => <p>{store.double}</p>)
    const shown = store.run(async () => {
      store.n = 2
      await flush()
      return page.text()
    })
    expect(await shown).toBe('4')
  })

  test('many writes run a getter that a view shows once', async () => {
    const count = vi.fn((s) => s.ids.length)
    const store = createCounter({ count })
    const page = await mount(() => <p>{store.count}</p>)
    count.mockClear()
    store.run(() => [1, 2, 3].forEach((id) => store.ids.push(id)))
    await settle()
    expect([page.text(), count.mock.calls.length]).toEqual(['3', 1])
  })

  test('that a transaction holds, no view sees half of that', async () => {
    const store = createCounter()
    const seen = []
    await counted(() => seen.push(`${store.n}${store.other}`))
    transaction(() => {
      store.run(() => store.n++)
      store.run(() => store.other++)
    })
    await settle()
    expect(seen).toEqual(['00', '11'])
  })
})

describe("the host's own state", () => {
  test('is followed by a getter, on any branch, and by the views and watchers of that', async () => {
    const [locale, setLocale] = signal('en')
    const store = createCounter({ label: (s) => (s.n ? locale() : 'none') })
    const page = await mount(() => <p>{store.label}</p>)
    const seen = []
    onTestFinished(computed(() => store.label).watch((label) => void seen.push(label)))
    for (const write of [() => store.n++, () => setLocale('fr'), () => setLocale('de')]) {
      write()
      await settle()
      expect(page.text()).toBe(store.label)
    }
    expect(seen).toEqual(['en', 'fr', 'de'])
  })

  test('and a getter of a getter over it are never seen to disagree', async () => {
    const [n, setN] = signal(1)
    const store = createCounter({ twice: () => n() * 2, same: (s) => s.twice })
    const seen = new Set()
    const both = own(() => memo(() => seen.add(`${n()}:${store.same}`).size))
    await counted(both)
    setN(2)
    await settle()
    expect([...seen]).toEqual(['1:2', '2:4'])
  })

  test.each([
    [
      'passes its error on through a getter',
      (check) =>
        withKairo(() => {
          const checked = memo(check)
          const store = createCounter({ label: () => `${checked()}!` })
          return () => <p>{store.label}</p>
        }),
    ],
    [
      'may make a computed throw at the boundary around its reader',
      (check) => {
        const checked = computed(check)
        return withKairo(() => () => <p>{checked.value}</p>)
      },
    ],
  ])('%s', async (_, createLabel) => {
    const [id, setId] = signal(1)
    const errors = []
    const Label = createLabel(() => (id() === 2 ? boom() : id()))
    const page = await mount(() => (
      <Boundary onError={(error) => errors.push(error.message)}>
        <Label />
      </Boundary>
    ))
    setId(2)
    await settle()
    expect([page.text(), errors[0]]).toEqual(['failed', 'boom'])
  })

  test.each([
    ['a computed', computed],
    ['a getter', (read) => storeToBehaviors(createCounter({ name: read })).name],
  ])('may make %s throw as the branch that shows it closes', async (_, derive) => {
    const [user, setUser] = signal({ name: 'a' })
    const name = derive(() => user().name)
    const Name = withKairo(() => () => <b>{name.value}</b>)
    const page = await mount(() => (
      <Show when={user()} fallback="out">
        <Name />
      </Show>
    ))
    const seen = []
    for (const next of [null, { name: 'b' }]) {
      setUser(next)
      await settle()
      seen.push(page.text())
    }
    expect(seen).toEqual(['out', 'b'])
  })

  test('is followed by a getter that nothing watches, which stays cached', async () => {
    const [locale, setLocale] = signal('en')
    const label = vi.fn(() => locale())
    const store = createCounter({ label })
    const before = [store.label, store.label]
    setLocale('fr')
    await settle()
    expect([before, store.label, label.mock.calls.length]).toEqual([['en', 'en'], 'fr', 2])
  })

  test('is followed by a plain computed, and a memo that first runs there stays live', async () => {
    const [n, setN] = mutable(1)
    const double = own(() => memo(() => n.value * 2))
    const label = computed(() => `${n.value}:${double()}`)
    onTestFinished(label.watch(() => {}))
    const page = await mount(() => <p>{`${label.value} ${double()}`}</p>)
    for (const next of [2, 3]) {
      setN(next)
      await settle()
    }
    expect(page.text()).toBe('3:6 6')
  })

  test('gets a warning in development from a plain computed that comes to it late', () => {
    const [local] = signal('a')
    const [on, setOn] = mutable(false)
    const late = computed(() => on.value && local())
    void late.value
    setOn(true)
    expect(late.value).toBe('a')
    expect(logged.splice(0)).toEqual(
      inject('production') ? [] : [expect.stringContaining('toBehavior()')],
    )
  })

  test('does not keep alive a computed that has read it', async () => {
    const [local, setLocal] = signal(0)
    const refs = Array.from({ length: 10 }, () => {
      const derived = computed(() => local())
      void derived.value
      return new WeakRef(derived)
    })
    expect(await survivors(refs)).toBe(0)
    setLocal(1)
  })
})
