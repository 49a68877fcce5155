// Random graphs and random histories, held against plain recomputation.

import { computed, mutable, transaction } from '@kairo/engine'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { boom, outcome } from './support.js'

const SOURCES = 3
const index = fc.nat(99)

const formulas = {
  sum: (a, b) => (a() + b()) % 5,
  parity: (a) => a() % 2,
  branch: (a, b, c) => (a() % 2 ? b() : c()),
  throws: (a, b) => (a() === 2 ? boom() : b()),
  catches: (a, b) => (typeof outcome(a) === 'string' ? b() : 0),
}
const graph = fc.array(
  fc.record({
    kind: fc.constantFrom(...Object.keys(formulas)),
    inputs: fc.tuple(index, index, index),
  }),
  { minLength: 1, maxLength: 14, size: 'max' },
)
const write = fc.record({ op: fc.constant('write'), at: index, value: fc.nat(4) })
const other = fc.record({ op: fc.constantFrom('read', 'watch', 'unwatch'), at: index })
const step = fc.oneof(
  write,
  other,
  fc.record({ op: fc.constant('wait') }),
  fc.record({
    op: fc.constant('transaction'),
    steps: fc.array(fc.oneof(write, other)),
    throws: fc.boolean(),
  }),
)

async function check(shape, steps) {
  const values = Array(SOURCES).fill(0)
  const sources = values.map((value) => mutable(value))
  const apply = (id, read) => {
    const { kind, inputs } = shape[id - SOURCES]
    return formulas[kind](...inputs.map((input) => () => read(input % id)))
  }
  const recompute = (id) => (id < SOURCES ? values[id] : apply(id, recompute))
  const model = (id) => outcome(() => recompute(id))

  const ranSinceWrite = new Set()
  const faults = []
  const nodes = sources.map(([behavior]) => behavior)
  for (const _ of shape) {
    const id = nodes.length
    const derive = () => {
      if (ranSinceWrite.has(id)) faults.push(`${id} ran twice for one write`)
      ranSinceWrite.add(id)
      return apply(id, (input) => nodes[input].value)
    }
    nodes.push(computed(derive))
  }

  const watchers = []
  const calls = []
  function perform({ op, at, value, steps, throws }) {
    const id = at % nodes.length
    if (op === 'write') {
      if (values[at % SOURCES] !== value) ranSinceWrite.clear()
      sources[at % SOURCES][1]((values[at % SOURCES] = value))
    } else if (op === 'read') {
      if (outcome(() => nodes[id].value) !== model(id)) faults.push(`${id} was stale`)
    } else if (op === 'watch') {
      const watcher = { id, seen: model(id) }
      watcher.stop = nodes[id].watch(
        (result) => void calls.push([watcher, result]),
        () => void calls.push([watcher, 'threw boom']),
      )
      watchers.push(watcher)
    } else if (op === 'unwatch') {
      watchers.splice(at % watchers.length, 1)[0]?.stop()
    } else {
      outcome(() => transaction(() => (steps.forEach(perform), throws && boom())))
    }
  }

  for (const next of steps) {
    // Waiting lets unwatched values be parked.
    if (next.op === 'wait') await Promise.resolve()
    else perform(next)
    // A value that fails anew has a new error, which its watcher may hear.
    const heard = calls
      .splice(0)
      .filter(([{ seen }, result]) => !(seen === 'threw boom' && result === seen))
    const due = watchers.filter(({ id, seen }) => model(id) !== seen)
    expect([faults, heard.map(([watcher, result]) => [watchers.indexOf(watcher), result])]).toEqual(
      [[], due.map((watcher) => [watchers.indexOf(watcher), (watcher.seen = model(watcher.id))])],
    )
  }
}

test('values are current, run once per write, and wake watchers in the order they were added', async () => {
  const history = fc.array(step, { maxLength: 40, size: 'max' })
  await fc.assert(fc.asyncProperty(graph, history, check), { seed: 20_210_617, numRuns: 3000 })
})
