// Each case is right on the engine, and shown to be wrong on kairo 0.4.0.

import * as engine from '@kairo/engine'
import { expect, test } from 'vitest'
import { boom, inScope, loadLegacy, outcome, record } from './support.js'

function mended(name, expected, program) {
  test(`${name}`, () => {
    expect(program(engine)).toEqual(expected)
    expect(outcome(() => program(loadLegacy()))).not.toEqual(expected)
  })
}

mended('a branch that opens onto a longer path gets its new value', 'gross 22', (k) => {
  const [net, setNet] = k.mutable(0)
  const gross = net.map((n) => n * 2).map((n) => n + 2)
  const label = k.computed(() => (net.value ? `gross ${gross.value}` : 'free'))
  record(label)
  record(gross)
  setNet(10)
  return label.value
})

mended('updates go on after a transaction throws', ['after'], (k) => {
  const [text, setText] = k.mutable('before')
  const values = record(text)
  outcome(() => k.transaction(() => boom()))
  setText('after')
  return values
})

mended('a derived value recovers from a throw', [0.25], (k) => {
  const [divisor, setDivisor] = k.mutable(2)
  const values = record(divisor.map((n) => (n ? 1 / n : boom())))
  outcome(() => setDivisor(0))
  setDivisor(4)
  return values
})

mended('a throwing watcher does not silence the next', ['b'], (k) => {
  const [letter, setLetter] = k.mutable('a')
  letter.watch(() => boom())
  const values = record(letter)
  outcome(() => setLetter('b'))
  return values
})

mended('a derived value is current inside a transaction', 'B', (k) => {
  const [letter, setLetter] = k.mutable('a')
  const upper = letter.map((text) => text.toUpperCase())
  record(upper)
  return k.transaction(() => {
    setLetter('b')
    return upper.value
  })
})

mended('a watcher stopped during a write misses it', ['first'], (k) => {
  const [flag, setFlag] = k.mutable(false)
  const ran = []
  flag.watch(() => {
    ran.push('first')
    stopSecond()
  })
  const stopSecond = flag.watch(() => void ran.push('second'))
  setFlag(true)
  return ran
})

mended("a watcher's cleanup runs before its next call", ['a', 'b'], (k) => {
  const [letter, setLetter] = k.mutable('')
  const cleaned = []
  letter.watch((value) => () => cleaned.push(value))
  for (const value of 'abc') setLetter(value)
  return cleaned
})

mended('filter passes the events that match', ['yes'], (k) => {
  const [words, say] = k.stream()
  const heard = []
  words.filter((word) => word === 'yes').listen((word) => void heard.push(word))
  say('no')
  say('yes')
  return heard
})

mended('splice with one argument removes the rest', ['a', 'b'], (k) => {
  const [letters, editor] = k.mutArray([...'abcd'])
  editor.splice(2)
  return letters.value
})

mended('undefined can be provided', [undefined], (k) => {
  const User = k.Token.for('user')
  return inScope(new k.Scope(), () => {
    k.provide(User, undefined)
    return [k.inject(User)]
  })
})

mended('useFactory builds the value', 'made', (k) => {
  const provider = { provide: k.Token.for('thing'), useFactory: () => 'made' }
  return inScope(new k.Scope(), () => k.provide(provider))
})

mended('a child sees what its parent provides later', 'late', (k) => {
  const Late = k.Token.for('late')
  const parent = new k.Scope()
  const child = new k.Scope(parent)
  inScope(parent, () => k.provide(Late, 'late'))
  return inScope(child, () => k.inject(Late))
})

mended('an effect may return null', ['ran'], (k) => {
  const scope = new k.Scope()
  const log = []
  inScope(scope, () => k.effect(() => (log.push('ran'), null)))
  const detach = scope.attach()
  detach()
  return log
})

mended('a throwing cleanup does not skip the next', ['cleaned'], (k) => {
  const scope = new k.Scope()
  const log = []
  inScope(scope, () => {
    k.effect(() => () => boom())
    k.effect(() => () => log.push('cleaned'))
  })
  outcome(scope.attach())
  return log
})
