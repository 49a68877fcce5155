// devalue is the control: stored state is in its format, and @kairo/store 1.0 reads it with devalue.

import { runInNewContext } from 'node:vm'
import * as devalue from 'devalue'
import { expect, onTestFinished, test, vi } from 'vitest'
import { parse } from '../src/codec/parse.ts'
import { pathTo } from '../src/codec/path.ts'
import { stringify } from '../src/codec/stringify.ts'
import { createRandom } from './persistence/world.js'

const { buffer } = Uint8Array.from({ length: 16 }, (_, index) => 250 - index)
const VIEWS =
  'Int8 Uint8 Uint8Clamped Int16 Uint16 Float16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'
    .split(' ')
    .flatMap((name) => globalThis[`${name}Array`] ?? [])
const KEYS = ['a', 'b', '', '7', '0', 'a b', '</script>', 'toJSON', 'constructor', 'then']
const LEAVES = [
  [undefined, null, true, false, 0, -0, 1, -1, -2, -7, 1e21, 0.1, NaN, Infinity, -Infinity],
  [0n, -(2n ** 70n), '', 'Set', '"\\\n\0\x7f', '<!--\u2028\u2029', '😀', '\ud800', '\udc00😀'],
  [1, -0, NaN, -Infinity, 'a', false, 1n].map(Object),
  [new Date(0), new Date(NaN), new Date(8e15), /a/, /<"\//giu],
  [new URL('https://example.com/?a=<'), new URLSearchParams('a=1&a=2')],
  [buffer, new ArrayBuffer(0), new Uint8Array(9000).fill(200), Buffer.from('pooled')],
  [...VIEWS, DataView].flatMap((View) => [new View(buffer), new View(buffer, 8, 1)]),
  runInNewContext('[{ a: 1 }, [1], new Map([[1, 2]]), new Set([1]), new Date(1), /a/]'),
].flat()

/** A random graph of containers, with holes, shared objects and cycles. */
function createValue(random, leaves, made = [], depth = 0) {
  if (made.length && random.chance(0.15)) return random.pick(made)
  if (depth > 3 || random.chance(0.3)) return random.pick(leaves)
  const holder = random.pick([{}, Object.create(null), [], [], new Map(), new Set()])
  const next = () => createValue(random, leaves, made, depth + 1)
  made.push(holder)
  for (let count = random.below(5); count--;) {
    if (holder instanceof Set) holder.add(next())
    else if (holder instanceof Map) holder.set(next(), next())
    else if (!Array.isArray(holder)) holder[random.pick(KEYS)] = next()
    else if (random.chance(0.7)) holder.push(next())
    else holder.length += random.below(9)
  }
  return holder
}

function expectSameAsDevalue(value, note) {
  const text = devalue.stringify(value)
  expect([stringify(value), devalue.stringify(parse(text))], note).toEqual([text, text])
}

function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
}

test("any value is written as devalue's text, and read back from it", () => {
  for (const leaf of LEAVES) expectSameAsDevalue(leaf)
  for (let seed = 0; seed < 2000; seed++)
    expectSameAsDevalue(createValue(createRandom(seed), LEAVES), `seed ${seed}`)
})

test('an array with holes takes the same form, at any length', () => {
  for (const length of [1, 2, 3, 9, 10, 11, 99, 100, 2 ** 32 - 1])
    for (let items = 0; items <= Math.min(length, 100); items++)
      expectSameAsDevalue(Object.assign(Array(items).fill(1), { length, '': 1, '01': 1, note: 1 }))
})

test('a Temporal value goes by its text', () => {
  // Node 24 has no Temporal.
  class PlainDate {
    static from = (text) => Object.assign(new PlainDate(), { toString: () => text });
    [Symbol.toStringTag] = 'Temporal.PlainDate'
  }
  vi.stubGlobal('Temporal', { PlainDate })
  onTestFinished(() => vi.unstubAllGlobals())
  expectSameAsDevalue([PlainDate.from('2026-01-02')])
})

test('what devalue refuses is refused, at the same path', () => {
  const refused = [
    [() => {}, Symbol('a'), Object(Symbol('a')), new (class A {})(), new Error('a'), new WeakMap()],
    [Promise.resolve(), { [Symbol('a')]: 1 }, JSON.parse('{"__proto__":1}')],
  ].flat()
  for (const value of refused) expect(() => stringify([value])).toThrow(/^it (is|has) /)
  for (let seed = 0; seed < 500; seed++) {
    const value = createValue(createRandom(seed), [1, 'a', refused[seed % refused.length]])
    const error = thrownBy(() => stringify(value))
    const control = thrownBy(() => devalue.stringify(value))
    // devalue stops at an object whose `then` is a function.
    if (control?.message.includes('thenable')) expect(error).toBeDefined()
    else expect(error && pathTo(error.cause, value), `seed ${seed}`).toBe(control?.path)
  }
})

test.each([
  ...['0', '-2', 'null', '{}', '"a"', '[]', '[[1]]', '[["length"]]', '[{"a":"length"}]'],
  ...['[{"a":1}]', '[{"a":null}]', '[["Map",1],1]', '[["Function","a"]]', '[["Object",1],{}]'],
  ...['[{"__proto__":1},{}]', '[["null","__proto__",1],{}]', '[["null",["__proto__"],1],{}]'],
  ...['[[-7,-1]]', '[[-7,1.5]]', '[[-7,"1"]]', '[[-7,1,1,-1]]', '[[-7,1,"__proto__",1],{}]'],
  ...['[["Uint8Array",1],1000000000]', '[["Uint8Array",0]]', '[["ArrayBuffer",1]]'],
])('damaged text is refused: %s', (text) => {
  expect(() => devalue.parse(text)).toThrow(Error)
  expect(() => parse(text)).toThrow(Error)
})

test('state of 1000 levels is written and read, whatever holds it', () => {
  for (const wrap of [(a) => ({ a }), (a) => [a], (a) => new Set([a]), (a) => new Map([[1, a]])])
    expectSameAsDevalue(Array.from({ length: 1000 }).reduce(wrap, 1))
})
