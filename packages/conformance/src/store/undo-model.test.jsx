import { defineStore } from '@kairo/store'
import { undoRedo } from '@kairo/store/undo'
import fc from 'fast-check'
import { computed } from 'kairo'
import { expect, test } from 'vitest'
import { rootWith } from './stores.js'

const KEYS = ['a', 'b', 'c', '7']
const kinds = [() => ({}), () => [], () => new Map(), () => new Set()]
const kindOf = (object) =>
  Array.isArray(object) ? 1 : object instanceof Map ? 2 : object instanceof Set ? 3 : 0
const entriesOf = (object) => (kindOf(object) > 1 ? [...object.entries()] : Object.entries(object))

/** The edits of each kind of object. Each gets the object, a small number and a value. */
const edits = [
  [
    (o, n, v) => (o[KEYS[n % 4]] = v),
    (o, n, v) => (o[KEYS[n % 3]] = v),
    (o, n) => delete o[KEYS[n % 4]],
  ],
  [
    (l, _, v) => l.push(v),
    (l, n, v) => l.unshift(v, n),
    (l) => l.pop(),
    (l) => l.shift(),
    (l, n, v) => l.splice((n % 5) - 2, n % 3, v),
    (l, n, v) => (l[n % 4] = v),
    (l, n) => (l.length = n % 4),
    (l, n) => delete l[n % 3],
    (l) => l.reverse(),
    (l, n, v) => l.fill(v, n % 3),
  ],
  [
    (m, n, v) => m.set(n % 4, v),
    (m, n, v) => m.set(n % 3, v),
    (m, n) => m.delete(n % 4),
    (m) => m.clear(),
  ],
  [(s, _, v) => s.add(v), (s, n) => s.add(n), (s, n) => s.delete([...s][n % 3]), (s) => s.clear()],
]

/** A state, and a few objects that can be put anywhere in it, any number of times. */
class World {
  constructor(state) {
    state.pool = [...kinds, ...kinds].map((make) => make())
    this.objects = [state, ...state.pool]
    ;[state.a, state.b, state.c] = state.pool
    delete state.pool
  }

  edit([at, which, n, what]) {
    const object = this.objects[at]
    const kind = kindOf(object)
    const date = kind < 3 && entriesOf(object).find(([, value]) => value instanceof Date)
    if (date && what === 12) {
      const [key, old] = date
      old.setTime(+old + 100)
      return kind === 2 ? object.set(key, new Date(old)) : (object[key] = new Date(old))
    }
    // Only one place holds a Date, as the others would not hear of an edit to it.
    const isDate = what > 9 && kind < 3 && (kind !== 1 || which % 10 < 9)
    const value = what < 8 ? this.objects[what + 1] : isDate ? new Date(n) : n
    edits[kind][which % edits[kind].length](object, n, value)
  }

  /** What one object holds, in order, with each object in it given by its number. */
  describe(object) {
    const name = (value) =>
      value instanceof Date
        ? { time: +value }
        : typeof value === 'object'
          ? { id: this.objects.indexOf(value) }
          : value
    return { length: object.length, entries: entriesOf(object).map((entry) => entry.map(name)) }
  }

  reachable(from = this.objects[0]) {
    const found = new Set([from].filter((value) => this.objects.includes(value)))
    for (const object of found)
      for (const [, value] of entriesOf(object)) if (this.objects.includes(value)) found.add(value)
    return found
  }

  picture(objects = this.reachable()) {
    return [...objects].map((object) => [this.objects.indexOf(object), this.describe(object)])
  }

  restore(picture) {
    const valueOf = (name) =>
      name?.id ? this.objects[name.id] : name?.time >= 0 ? new Date(name.time) : name
    for (const [id, { length, entries }] of picture) {
      const object = this.objects[id]
      const kind = kindOf(object)
      if (kind > 1) object.clear()
      else for (const key of Object.keys(object)) delete object[key]
      if (kind === 1) object.length = length
      for (const [key, value] of entries.map((entry) => entry.map(valueOf))) {
        if (kind === 3) object.add(value)
        else if (kind === 2) object.set(key, value)
        else object[key] = value
      }
    }
  }
}

const anEdit = fc.tuple(fc.nat(8), fc.nat(59), fc.nat(11), fc.nat(12))
const runs = { seed: 11, numRuns: 50 }

test('undo and redo agree with a plain model: data, order and identity', () => {
  const aStep = fc.oneof(
    { arbitrary: fc.array(anEdit, { minLength: 1, maxLength: 8 }), weight: 3 },
    { arbitrary: fc.constantFrom('$undo', '$undo', '$redo'), weight: 3 },
    fc.record({ outside: anEdit }),
  )
  fc.assert(
    fc.property(fc.array(aStep, { minLength: 20, maxLength: 40 }), (script) => {
      const store = defineStore('s', { state: () => ({ step: 0 }), undo: true })(
        rootWith(undoRedo()),
      )
      let real
      store.$patch((state) => (real = new World(state)))
      const model = new World({ step: 0 })
      const pictures = [model.picture()]
      let at = 0
      // Through a watched getter, so that a change which readers do not hear of fails too.
      const seen = computed(() => real.picture())
      const stop = seen.watch(() => {})

      for (const step of [...script, ...script.map(() => '$undo')]) {
        if (Array.isArray(step)) {
          const run = (world) => (world.objects[0].step++, step.forEach((edit) => world.edit(edit)))
          store.$patch(() => run(real))
          run(model)
          pictures.splice(++at, Infinity, model.picture())
        } else if (step.outside) {
          if (model.reachable().has(model.objects[step.outside[0]])) continue
          for (const world of [real, model]) world.edit(step.outside)
        } else if (step === '$undo' ? at > 0 : at < pictures.length - 1) {
          store[step]()
          // What objects hold while they are outside the state is left open.
          model.restore(real.picture(real.objects))
          model.restore(pictures[(at += step === '$undo' ? -1 : 1)])
        }
        expect(JSON.stringify(seen.value)).toBe(JSON.stringify(model.picture()))
        expect(store.$canRedo).toBe(at < pictures.length - 1)
      }
      stop()
    }),
    runs,
  )
})

test('$subscribe names exactly the keys under which an edited object is, cycles included', () => {
  fc.assert(
    fc.property(fc.array(anEdit, { minLength: 40, maxLength: 80 }), (script) => {
      const store = defineStore('s', {})(rootWith())
      const world = new World(store.$state)
      let reported
      store.$subscribe(({ keys }) => (reported = keys))
      for (const edit of script) {
        world.edit(edit)
        const probe = world.objects[1 + (edit[2] % 8)]
        const holders = KEYS.filter((key) => world.reachable(store.$state[key] ?? null).has(probe))
        store.$patch(() => {
          if (kindOf(probe) > 1) (probe.add ?? probe.set)('probe').delete('probe')
          else delete Object.assign(probe, { probe: 1 }).probe
        })
        expect(reported.toSorted()).toEqual(holders.toSorted())
      }
    }),
    runs,
  )
})
