import { createKairo } from '@kairo/adapter-core'
import { configureStores, defineStore, snapshot } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { stringify } from 'devalue'
import { expect, test } from 'vitest'
import { createRandom } from './world.js'

/** A random graph of objects, arrays, Maps and Sets, with shared objects and cycles. */
function createState(random) {
  const made = []
  const primitive = () => random.pick([0, 1, 2, 'a', 'b', null, undefined, NaN])
  function value(depth) {
    if (made.length && random.chance(0.15)) return random.pick(made)
    if (depth > 3 || random.chance(0.25))
      return random.chance(0.1) ? new Date(random.below(3)) : primitive()
    const container = random.pick([{}, {}, [], [], new Map(), new Set()])
    made.push(container)
    for (let count = random.below(4); count--;) {
      const item = value(depth + 1)
      if (Array.isArray(container)) container.push(item)
      else if (container instanceof Set) container.add(item)
      else if (container instanceof Map)
        container.set(random.chance(0.2) ? { id: count } : primitive(), item)
      else container[random.pick(['id', 'x', 'y'])] = item
    }
    return container
  }
  return { first: value(0), second: value(0) }
}

test('whatever a store holds, loading makes it what was stored, sharing and order included', () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = createRandom(seed)
    const [initial, stored] = [createState(random), createState(random)]
    const text = `{"format":1,"version":0,"state":${stringify(stored)},"deleted":${JSON.stringify(pathsOf(initial))}}`
    const errors = []
    const root = createKairo(() =>
      configureStores({ plugins: [persistence({ onError: (error) => errors.push(error) })] }),
    )
    const storage = { getItem: () => text, setItem: () => errors.push('a write') }
    const store = defineStore('graph', { state: () => initial, persist: { storage } })(root)
    // devalue's text tells apart graphs that differ only in which objects are shared.
    expect([stringify(snapshot(store.$state)), errors], `seed ${seed}`).toEqual([
      stringify(stored),
      [],
    ])
    root.dispose()
  }
})

/** Every path through plain objects. Listed as deleted, they keep defaults out of the result. */
function pathsOf(value, path = []) {
  if (value?.constructor !== Object || path.length > 8) return []
  return Object.keys(value).flatMap((key) => [
    [...path, key],
    ...pathsOf(value[key], [...path, key]),
  ])
}

test.each([{ pick: ['lists.name'] }, { omit: ['lists.pin'] }])(
  'with %j, lists that share lists are visited once, and stay shared',
  (paths) => {
    let lists = [{ name: 'kim', pin: 1 }]
    for (let depth = 0; depth < 12; depth++) lists = [lists, lists]
    lists.push(lists)
    const text = `{"format":1,"version":0,"state":${stringify({ lists })}}`
    const errors = []
    const root = createKairo(() =>
      configureStores({ plugins: [persistence({ onError: (error) => errors.push(error) })] }),
    )
    const persist = { ...paths, storage: { getItem: () => text, setItem() {} } }
    const store = defineStore('lists', { state: () => ({ lists: [] }), persist })(root)
    const [first, second, itself] = store.lists
    expect([first === second, itself === store.lists, errors]).toEqual([true, true, []])
    expect(snapshot(first).flat(Infinity)[0]).toEqual({ name: 'kim' })
    root.dispose()
  },
)
