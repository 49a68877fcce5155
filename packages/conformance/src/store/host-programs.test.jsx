import { createKairo } from '#adapter'
import { createControl, holder } from '#control'
import { hostEffect, memo, owned, watch } from '#driver'
import { defineStore } from '@kairo/store'
import fc from 'fast-check'
import { mutable } from 'kairo'
import { expect, test } from 'vitest'
import { settle } from '../support/index.js'

const state = () => ({ a: 0, b: 0, on: false, box: { x: 0 }, rows: [{ n: 1 }, { n: 2 }] })

const getters = {
  odd: (s) => s.a % 2,
  either: (s) => (s.on ? s.b : s.odd),
  total: (s) => s.rows.reduce((sum, row) => sum + row.n, 0),
}

const reads = {
  a: ({ store }) => store.a,
  b: ({ store }) => store.b,
  x: ({ store }) => store.box.x,
  odd: ({ store }) => store.odd,
  either: ({ store }) => store.either,
  total: ({ store }) => store.total,
  length: ({ store }) => store.rows.length,
  first: ({ store }) => store.rows[0]?.n,
  list: ({ store }) => store.rows.map((row) => row.n).join(),
  has: ({ store }) => 'y' in store.box,
  spread: ({ store }) => JSON.stringify({ ...store.box }),
  branch: ({ store }) => (store.on ? store.a : store.box.x),
  ref: ({ local }) => local.value,
  selected: ({ selected }) => selected.value?.n,
  memo: ({ memos }, index) => memos[index % memos.length]?.(),
}

/** Each gets the state, and a number that no write has used. */
const writes = {
  a: (s, n) => (s.a = n),
  b: (s, n) => (s.b = n),
  same: (s) => Object.assign(s, { a: s.a }),
  toggle: (s) => (s.on = !s.on),
  x: (s, n) => (s.box.x = n),
  add: (s, n) => (s.box.y ??= n),
  drop: (s) => 'y' in s.box && delete s.box.y,
  box: (s, n) => (s.box = { x: n }),
  push: (s, n) => s.rows.push({ n }),
  shift: (s) => s.rows.shift(),
  edit: (s, n) => s.rows.length && (s.rows[n % s.rows.length].n = n),
}

const oneOf = (table) => fc.constantFrom(...Object.keys(table))

// The allowed differences, which these programs keep clear of:
// - An action that undoes its own write wakes the readers of that key, as in Pinia and Solid 1.9.
//   Solid 2's store wakes none.
// - Deleting an absent key wakes nobody, as in Pinia and Solid 2. Solid 1.9's store wakes its spreads.
// - `key in object` follows the value under that key, as in Pinia. In Solid it follows only presence.
const opposites = [
  ['push', 'shift'],
  ['add', 'drop'],
  ['add', 'box'],
]
const actionsOfWrites = fc
  .uniqueArray(oneOf(writes), { minLength: 1, maxLength: 3 })
  .filter((names) => !opposites.some((pair) => pair.every((name) => names.includes(name))))

const programs = fc.record({
  nodes: fc.array(
    fc.record({
      kind: fc.constantFrom('memo', 'watcher', 'effect'),
      inputs: fc.array(fc.tuple(oneOf(reads), fc.nat(5)), { minLength: 1, maxLength: 3 }),
    }),
    { minLength: 2, maxLength: 8 },
  ),
  steps: fc.array(
    fc.oneof(
      { weight: 6, arbitrary: actionsOfWrites },
      fc.constantFrom('ref', 'select', 'unrelated'),
    ),
    { minLength: 4, maxLength: 12 },
  ),
})

/** Runs a program, and returns what each node saw and how often it ran, after each step. */
async function run({ nodes, steps }, createStore) {
  const [unrelated, setUnrelated] = mutable(0)
  const log = nodes.map(() => ({ runs: 0, seen: [] }))
  const [world, dispose] = owned(() => {
    const made = { store: createStore(), local: holder(0), selected: holder(), memos: [] }
    for (const [index, { kind, inputs }] of nodes.entries()) {
      const visible = { ...made, memos: [...made.memos] }
      const entry = log[index]
      const read = () => {
        entry.runs++
        return inputs.map(([name, argument]) => reads[name](visible, argument)).join('|')
      }
      if (kind === 'memo') made.memos.push(memo(read))
      else if (kind === 'watcher') watch(read, (value) => entry.seen.push(value))
      else hostEffect(() => entry.seen.push(read()))
    }
    hostEffect(() => unrelated.value)
    return made
  })

  const history = []
  let fresh = 10
  for (const step of [[], ...steps]) {
    if (step === 'ref') world.local.value = fresh++
    else if (step === 'select') world.selected.value = world.store.rows.at(-1)
    else if (step === 'unrelated') setUnrelated(fresh++)
    else world.store.write((s) => step.forEach((name) => writes[name](s, fresh++)))
    await settle()
    const memos = world.memos.map((read) => read())
    const position = world.store.rows.indexOf(world.selected.value)
    history.push(structuredClone({ memos, position, log }))
  }
  dispose()
  return history
}

const actions = {
  write(change) {
    change(this)
  },
}
const useStore = defineStore('s', { state, getters, actions })

test("random programs of the host's own see the same values, and run as often, as on its usual store", () =>
  fc.assert(
    fc.asyncProperty(programs, async (program) => {
      const root = createKairo()
      const ours = await run(program, () => useStore(root))
      root.dispose()
      expect(ours).toEqual(await run(program, () => createControl(state, getters)))
    }),
    { seed: 10, numRuns: Number(process.env.RUNS ?? 100) },
  ))
