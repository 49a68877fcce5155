import { createKairo } from '#adapter'
import { defineStore, snapshot, storeToBehaviors } from '@kairo/store'
import fc from 'fast-check'
import * as pinia from 'pinia'
import { expect, test } from 'vitest'

const options = {
  state: () => ({
    n: 0,
    user: { name: 'a', deep: { on: false } },
    items: [{ n: 1 }],
    picked: null,
    map: new Map(),
    set: new Set(),
  }),
  getters: {
    total: (s) => s.items.reduce((sum, item) => sum + item.n, 0),
    large: (s) => s.items.filter((item) => item.n > 4).length,
    branch() {
      return this.n % 2 ? this.total : this.large + this.map.size
    },
    pickedAt: (s) => s.items.indexOf(s.picked),
    summary: (s) => JSON.stringify([s.user, s.picked, [...s.map], [...s.set]]),
  },
  actions: {
    addThenRead(n) {
      this.items.push({ n })
      this.n += this.branch
      return this.total
    },
    failMidway(n) {
      this.n = n
      throw new Error('midway')
    },
  },
}

const steps = [
  (s, n) => void (s.n = n),
  (s) => void (s.user.deep.on = !s.user.deep.on),
  (s, n) => void (s.user[`k${n % 3}`] = n),
  (s, n) => delete s.user[`k${n % 3}`],
  (s, n) => s.items.push({ n }),
  (s, n) => s.items.unshift({ n }),
  (s) => s.items.pop()?.n,
  (s, n) => s.items.splice(n % 4, 1, { n }).length,
  (s) => s.items.sort((a, b) => a.n - b.n).length,
  (s, n) => void (s.items.length = Math.min(n, s.items.length)),
  (s, n) => void (s.items = s.items.filter((item) => item.n !== n)),
  (s, n) => s.items[n % 3] && s.items[n % 3].n++,
  (s, n) => void (s.picked = s.items[n % 3] ?? null),
  (s) => s.picked && s.picked.n++,
  (s, n) => s.map.set(n % 3, { n }).size,
  (s, n) => s.map.has(n % 3) && s.map.get(n % 3).n++,
  (s, n) => s.map.delete(n % 3),
  (s, n) => s.set.add(n).size,
  (s) => s.set.clear(),
  (s, n) => s.$patch({ n, user: { deep: { level: n } } }),
  (s, n) => s.$patch({ items: [{ n }], map: new Map([[n, { n }]]), picked: { n } }),
  (s, n) => s.$patch((draft) => void (draft.items.reverse(), (draft.n += n))),
  (s, n) => void (s.$state = { n, user: { name: `${n}`, deep: {} } }),
  (s) => s.$reset(),
  (s, n) => s.addThenRead(n),
  (s, n) => s.failMidway(n),
]

function observe(store) {
  const log = []
  store.$subscribe(({ type }) => type !== 'direct' && log.push(type))
  store.$onAction(
    ({ name, after, onError }) => (
      after((result) => log.push([name, result])),
      onError(() => log.push([name]))
    ),
  )
  return (step, n) => {
    let result
    try {
      result = step(store, n)
    } catch (error) {
      result = error.message
    }
    const getters = Object.keys(options.getters).map((key) => store[key])
    return { result, getters, state: snapshot({ ...store.$state }), log: log.splice(0) }
  }
}

test('under random writes, patches, resets and actions, state and getters agree with Pinia', () => {
  fc.assert(
    fc.property(
      fc.boolean(),
      fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(9)), { minLength: 10, maxLength: 40 }),
      (watch, script) => {
        const store = defineStore('s', options)(createKairo())
        const [ours, theirs] = [store, pinia.defineStore('s', options)(pinia.createPinia())].map(
          observe,
        )
        if (watch)
          for (const behavior of Object.values(storeToBehaviors(store))) behavior.watch(() => {})
        for (const [step, n] of script) expect(ours(step, n)).toEqual(theirs(step, n))
      },
    ),
    { seed: 4, numRuns: 100 },
  )
})
