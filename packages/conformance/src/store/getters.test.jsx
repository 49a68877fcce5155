import { createKairo } from '#adapter'
import { defineStore, state, storeToBehaviors } from '@kairo/store'
import fc from 'fast-check'
import { computed, mutable, mutArray, transaction, untrack } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { boom, mount, nextTask, settle } from '../support/index.js'

/** Builds a store from state and `getters`, each a function of the store. `run` calls its argument in an action. */
const styles = {
  option: (initial, getters) =>
    defineStore('s', { state: () => initial, getters, actions: { run: (fn) => fn() } })(
      createKairo(),
    ),
  setup(initial, getters) {
    const members = { run: (fn) => fn() }
    const values = new Proxy(members, { get: (_, key) => members[key].value })
    return defineStore('s', () => {
      for (const [key, value] of Object.entries(initial)) members[key] = state(value)
      for (const [key, getter] of Object.entries(getters))
        members[key] = computed(() => getter(values))
      return members
    })(createKairo())
  },
}

function watched(store, key) {
  const seen = []
  storeToBehaviors(store)[key].watch(
    (value) => void seen.push(value),
    () => {},
  )
  return seen
}

describe.each(Object.entries(styles))('getters in the %s style', (_, create) => {
  test('are lazy and cached, across ticks and inside actions', async () => {
    const double = vi.fn((s) => s.n * 2)
    const store = create({ n: 1, other: 0 }, { double })
    expect(double).not.toHaveBeenCalled()
    expect([store.double, store.double]).toEqual([2, 2])
    await nextTask()
    store.other++
    expect(store.double).toBe(2)
    store.n++
    store.n++
    expect(double).toHaveBeenCalledTimes(1)
    expect(store.run(() => [store.double, store.double])).toEqual([6, 6])
    expect(double).toHaveBeenCalledTimes(2)
  })

  test('are current inside an action, a patch and a transaction, and notify once', () => {
    const store = create({ n: 0 }, { double: (s) => s.n * 2 })
    const seen = watched(store, 'double')
    const reads = []
    const twice = () => [1, 2].forEach(() => (store.n++, reads.push(store.double)))
    for (const around of [store.run, store.$patch, transaction]) around(twice)
    expect([reads, seen]).toEqual([
      [2, 4, 6, 8, 10, 12],
      [4, 8, 12],
    ])
  })

  test('may branch on other getters', async () => {
    const store = create(
      { n: 0 },
      { near: (s) => s.n + 1, far: (s) => s.near + 10, branch: (s) => (s.n > 0 ? s.far : -1) },
    )
    const page = await mount(() => (
      <p>
        {store.branch} {store.far}
      </p>
    ))
    const seen = watched(store, 'branch')
    store.n = 1
    await settle()
    expect([page.text(), seen]).toEqual(['12 12', [12]])
  })

  test('that throw rethrow to their readers and recover, as do actions', () => {
    const store = create(
      { n: 0 },
      { checked: (s) => (s.n === 1 ? boom() : s.n), next: (s) => s.checked + 1 },
    )
    const seen = watched(store, 'next')
    store.n = 1
    expect(() => store.next).toThrow('boom')
    expect(() => store.run(() => (store.n++, boom('action')))).toThrow('action')
    store.n++
    expect([store.next, seen]).toEqual([4, [3, 4]])
  })

  test('in a cycle get an error, and recover', () => {
    const store = create({ loop: true }, { a: (s) => (s.loop ? s.b : 1), b: (s) => s.a + 1 })
    expect(() => store.a).toThrow(/depends on itself/)
    store.loop = false
    expect(store.b).toBe(2)
  })

  test("follow kairo's own Behaviors, unless untracked, and feed its derived values", () => {
    const [rate, setRate] = mutable(1)
    const [list, editList] = mutArray([])
    const [ignored, setIgnored] = mutable(0)
    const doubled = rate.map((n) => n * 2)
    const store = create(
      { n: 1 },
      { sum: (s) => s.n * doubled.value + list.value.length + untrack(() => ignored.value) },
    )
    const seen = []
    computed(() => store.sum).watch((value) => void seen.push(value))
    setRate(2)
    editList.push('x')
    store.n = 2
    setIgnored(100)
    expect([seen, store.sum]).toEqual([[4, 5, 9], 9])
  })

  test('match plain recomputation in random graphs', () => {
    const pick = fc.nat(50)
    const write = fc.tuple(fc.nat(2), fc.nat(3))
    const step = fc.record({
      writes: fc.array(write, { minLength: 1, maxLength: 3 }),
      inAction: fc.boolean(),
      read: pick,
    })
    const graphs = fc.array(
      fc.record({ test: pick, yes: pick, no: pick, throws: fc.nat(12), watch: fc.boolean() }),
      { minLength: 2, maxLength: 10 },
    )
    const outcome = (read) => {
      try {
        return read()
      } catch {
        return 'threw'
      }
    }
    fc.assert(
      fc.property(graphs, fc.array(step, { maxLength: 12 }), (nodes, steps) => {
        const plain = { k0: 0, k1: 1, k2: 2 }
        const initial = { ...plain }
        const getters = {}
        nodes.forEach((node, index) => {
          const key = (choice) => `k${choice % (index + 3)}`
          const getter = (s) => {
            const value = (s[key(node.test)] % 2 ? s[key(node.yes)] : s[key(node.no)]) + 1
            return value === node.throws ? boom() : value
          }
          getters[`k${index + 3}`] = getter
          Object.defineProperty(plain, `k${index + 3}`, { get: () => getter(plain) })
        })
        const store = create(initial, getters)
        const keys = Object.keys(getters)
        const shown = {}
        for (const key of keys.filter((_key, index) => nodes[index].watch)) {
          shown[key] = outcome(() => plain[key])
          storeToBehaviors(store)[key].watch(
            (value) => void (shown[key] = value),
            () => (shown[key] = 'threw'),
          )
        }
        for (const { writes, inAction, read } of steps) {
          const apply = () => {
            for (const [index, value] of writes) {
              store[`k${index}`] = plain[`k${index}`] = value
              const key = keys[read % keys.length]
              expect(outcome(() => store[key])).toBe(outcome(() => plain[key]))
            }
          }
          if (inAction) store.run(apply)
          else apply()
          for (const key in shown) expect(shown[key]).toBe(outcome(() => plain[key]))
        }
      }),
      { seed: 7, numRuns: 200 },
    )
  })
})

test('a chain of 360 getters fits the stack, and follows its state', () => {
  const getters = { level0: (store) => store.start }
  for (let level = 1; level <= 360; level++)
    getters[`level${level}`] = (store) => store[`level${level - 1}`] + 1
  const store = styles.option({ start: 0 }, getters)
  expect(store.level360).toBe(360)
  store.start++
  expect(store.level360).toBe(361)
})
