// The same programs on both, each held to the same result.

import * as engine from '@kairo/engine'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { boom, inScope, loadLegacy, record } from './support.js'

test('no export or public member of 0.4.0 is missing', () => {
  const legacy = loadLegacy()
  const kinds = (kairo) => Object.keys(legacy).map((name) => [name, typeof kairo[name]])
  expect(kinds(engine)).toEqual(kinds(legacy))
  expect(Object.keys(engine).filter((name) => !(name in legacy))).toEqual(['InjectToken'])

  const classes = ['Behavior', 'EventStream', 'Scope', 'Token', 'Semaphore', 'CancellablePromise']
  const missing = classes.flatMap((name) => [
    ...Reflect.ownKeys(legacy[name]).filter((key) => !(key in engine[name])),
    ...Reflect.ownKeys(legacy[name].prototype).filter((key) => !(key in engine[name].prototype)),
  ])
  // 0.4.0 declares these private.
  expect(missing).toEqual(['__internal_subscribe', 'next', '_currentScope'])
})

describe.each([
  ['the engine', () => engine],
  ['kairo 0.4.0', loadLegacy],
])('on %s', (_, load) => {
  let k
  beforeEach(() => {
    vi.useFakeTimers()
    k = load()
  })
  afterEach(() => vi.useRealTimers())

  const start = (body) => k.task(body)()
  const after = (ms, value, log = []) =>
    start(function* () {
      try {
        yield* k.delay(ms)
      } catch (error) {
        log.push(`cancelled ${value}`)
        throw error
      }
      if (value instanceof Error) throw value
      return value
    })
  async function finish(runnable) {
    const result = start(() => runnable).then(
      (value) => ({ value }),
      (error) => ({ error }),
    )
    await vi.runAllTimersAsync()
    return result
  }

  describe('Behaviors', () => {
    test('a setter takes a value or an updater, and skips an equal value', () => {
      const [count, setCount] = k.mut(1)
      const values = record(count)
      setCount(2)
      setCount(2)
      setCount((n) => n * 5)
      expect([values, k.isBehavior(count), k.isBehavior({ value: 1 })]).toEqual([
        [2, 10],
        true,
        false,
      ])
    })

    test('a derived value is lazy and cached, and gets its previous result', () => {
      const [count, setCount] = k.mutable(1)
      const derive = vi.fn((sum) => sum + count.value)
      const sum = k.computed(derive, { initial: 100 })
      expect(derive).not.toHaveBeenCalled()
      const values = record(sum)
      setCount(2)
      expect([sum.value, sum.value, values, derive.mock.calls.length]).toEqual([103, 103, [103], 2])
    })

    test('a diamond notifies once, and an unchanged result stops there', () => {
      const [count, setCount] = k.mutable(1)
      const pair = k.combined([count.map((n) => n + 1), count.map((n) => n * 2)])
      const values = [record(pair), record(count.map((n) => n > 0))]
      setCount(5)
      expect(values).toEqual([[[6, 10]], []])
    })

    test('combined takes a record, and switch follows the chosen Behavior', () => {
      const [useLeft, setUseLeft] = k.mutable(true)
      const [left, setLeft] = k.mutable('l')
      const chosen = useLeft.switch((use) => (use ? left : k.constant('r')))
      const values = record(k.combined({ chosen }))
      setLeft('L')
      setUseLeft(false)
      setLeft('ignored')
      expect(values).toEqual([{ chosen: 'L' }, { chosen: 'r' }])
    })

    test('transactions and actions nest, return, and notify once', () => {
      const [count, setCount] = k.mutable(0)
      const values = record(count)
      const add = k.action((n) => (setCount(count.value + n), n))
      expect([k.transaction(() => add(1) + add(2)), values]).toEqual([3, [3]])
    })

    test('untrack reads without following, and passes arguments', () => {
      const [[a, setA], [b, setB]] = [k.mutable(1), k.mutable(10)]
      const values = record(k.computed(() => a.value + k.untrack((n) => b.value * n, 2)))
      setB(20)
      setA(2)
      expect(values).toEqual([42])
    })

    test('subscribe starts with the current value, and ends either way', () => {
      const [count, setCount] = k.mutable(0)
      const values = []
      const first = count.subscribe((n) => void values.push(n))
      const second = count[k.Symbol_observable]().subscribe((n) => void values.push(-n))
      setCount(1)
      first()
      second.unsubscribe()
      setCount(2)
      expect(values).toEqual([0, -0, 1, -1])
    })

    test('lazy caches until an input changes, and says when', () => {
      const [count, setCount] = k.mutable(1)
      const cache = k.lazy()
      const derive = vi.fn(() => count.value * 2)
      const stale = vi.fn()
      cache.watch(stale)
      expect([cache.execute(derive), cache.execute(derive)]).toEqual([2, 2])
      setCount(2)
      expect([stale.mock.calls.length, cache.execute(derive), derive.mock.calls.length]).toEqual([
        1, 4, 2,
      ])
    })

    test('collections change in place and notify', () => {
      const [list, array] = k.mutArray([1])
      const [members, set] = k.mutSet([1])
      const [entries, map] = k.mutMap([['a', 1]])
      const texts = [list, members, entries].map((one) => record(one.map((all) => [...all].join())))
      array.push(2, 3)
      array.setAt(0, 9)
      array.reverse()
      array.splice(1, 1)
      array.push(7)
      expect([array.pop(), array.shift(), array.unshift(0)]).toEqual([7, 3, 2])
      set.add(2)
      set.delete(1)
      map.set('b', 2)
      map.clear()
      expect(texts).toEqual([
        ['1,2,3', '9,2,3', '3,2,9', '3,9', '3,9,7', '3,9', '9', '0,9'],
        ['1,2', '2'],
        ['a,1,b,2', ''],
      ])
    })

    test('suspended shows its fallback, then the result, and cancels a stale wait', async () => {
      const [id, setId] = k.mutable(1)
      const cache = {}
      function* load(id) {
        if (!cache[id]) yield* k.delay(10 / id)
        return (cache[id] = `user ${id}`)
      }
      const user = k.suspended(() => k.read(load(id.value)), 'loading')
      const values = record(user)
      expect(user.value).toBe('loading')
      setId(2)
      await vi.runAllTimersAsync()
      expect([user.value, values.includes('user 1')]).toEqual(['user 2', false])
    })
  })

  describe('streams', () => {
    test('transform and merged pass events on until stopped', () => {
      const [[left, emitLeft], [right, emitRight]] = [k.stream(), k.EventStream.create()]
      const heard = []
      const all = k.merged([left.transform((n) => -n), right, k.never()])
      const stop = all.listen((n) => void heard.push(n))
      emitLeft(1)
      emitRight(2)
      stop()
      emitRight(3)
      expect([heard, k.isEventStream(all)]).toEqual([[-1, 2], true])
    })

    test('a producer runs only while somebody listens', () => {
      const log = []
      const events = new k.EventStream(() => (log.push('on'), () => log.push('off')))
      const stops = [events.listen(() => {}), events.listen(() => {})]
      stops.pop()()
      expect(log).toEqual(['on'])
      stops.pop()()
      expect(log).toEqual(['on', 'off'])
    })

    test('held and reduced follow while their scope is attached', () => {
      const [events, emit] = k.stream()
      const scope = new k.Scope()
      const results = inScope(scope, () => [
        k.held(events, 0),
        k.reduced(events, (a, b) => a + b, 0),
      ])
      emit(100)
      const detach = scope.attach()
      emit(1)
      emit(2)
      detach()
      emit(100)
      expect(results.map(({ value }) => value)).toEqual([2, 3])
    })

    test('asap defers, and debounce keeps the last', async () => {
      const heard = []
      const debounced = k.debounce(10)((n) => heard.push(n))
      debounced(1)
      debounced(2)
      k.asap((n) => heard.push(n))(0)
      expect(heard).toEqual([])
      await vi.runAllTimersAsync()
      expect(heard).toEqual([0, 2])
    })
  })

  describe('tasks', () => {
    test('a task waits for delays, promises, tasks and events', async () => {
      const [events, emit] = k.stream()
      setTimeout(emit, 50, 'event')
      function* steps() {
        return [
          yield* k.resolve(Promise.resolve('promise')),
          yield* after(5, 'task'),
          yield* events,
        ]
      }
      expect(await finish(steps())).toEqual({ value: ['promise', 'task', 'event'] })
    })

    test('cancelling interrupts the innermost wait, and rejects', async () => {
      const log = []
      const outer = start(function* () {
        yield* after(5, 'inner', log)
      })
      const failure = outer.catch((error) => error)
      outer.cancel()
      expect([(await failure) instanceof k.CanceledError, log]).toEqual([true, ['cancelled inner']])
    })

    test('all keeps order, and allSettled keeps failures', async () => {
      const error = new Error('no')
      expect(await finish(k.all([after(9, 'a'), after(1, 'b')]))).toEqual({ value: ['a', 'b'] })
      expect(await finish(k.allSettled([after(9, 'a'), after(1, error)]))).toEqual({
        value: [
          { success: true, value: 'a' },
          { success: false, value: error },
        ],
      })
    })

    test('race and any take the winner and cancel the rest', async () => {
      const log = []
      const raced = await finish(k.race([after(9, 'a', log), after(1, 'b', log)]))
      const first = await finish(
        k.any([after(1, new Error('no')), after(2, 'c'), after(9, 'd', log)]),
      )
      expect([raced, first, log]).toEqual([
        { value: 'b' },
        { value: 'c' },
        ['cancelled a', 'cancelled d'],
      ])
    })

    test('a throw and a timeout reject', async () => {
      const failing = (function* () {
        boom(yield* after(1, 'late'))
      })()
      expect((await finish(failing)).error.message).toBe('late')
      expect(await finish(k.race([k.timeout(1), k.delay(9)]))).toHaveProperty('error')
    })

    test('a semaphore admits tasks one at a time, in order', async () => {
      const semaphore = new k.Semaphore(1)
      const log = []
      const work = k.task(function* (name) {
        yield* semaphore.waitOne()
        log.push(`+${name}`)
        yield* k.delay(1)
        log.push(`-${name}`)
        semaphore.release()
      })
      await finish(k.all([work('a'), work('b'), work('c')]))
      expect([log.join(' '), semaphore.free]).toEqual(['+a -a +b -b +c -c', true])
    })

    test('readEvents hands over events until the end', async () => {
      const [[from, emit], [until, end]] = [k.stream(), k.stream()]
      const channel = k.readEvents({ from, until })
      function* drain() {
        const taken = []
        while (yield* channel.hasNext()) taken.push(yield* channel.next())
        return taken
      }
      emit(1)
      setTimeout(emit, 1, 2)
      setTimeout(end, 5)
      expect(await finish(drain())).toEqual({ value: [1, 2] })
    })
  })

  describe('scopes', () => {
    test('inject finds the nearest provider, then the root scope', () => {
      const [Name, Global, Missing, Alias] = ['name', 'global', 'missing', 'alias'].map(k.Token.for)
      const Service = (n) => ({ n })
      const root = new k.Scope()
      inScope(root, () => k.provide({ provide: Global, useValue: 'root' }))
      const parent = new k.Scope(undefined, root)
      inScope(parent, () => (k.provide(Name, 'parent'), k.provide(Service, [1])))
      const found = inScope(new k.Scope(parent, root), () => {
        k.provide(Name, 'child')
        k.provide({ provide: Alias, useAlias: Service })
        expect(() => k.inject(Missing)).toThrow(/missing/)
        return [
          k.inject(Name),
          k.inject(Name, { skipSelf: true }),
          k.inject(Global),
          k.inject(Alias),
          k.inject(Missing, { optional: true, defaultValue: 'default' }),
        ]
      })
      expect(found).toEqual(['child', 'parent', 'root', { n: 1 }, 'default'])
    })

    test('effects start on each attach, and every kind of cleanup runs', () => {
      const scope = new k.Scope()
      const log = []
      inScope(scope, () => {
        k.effect(() => (log.push('start'), () => log.push('function')))
        for (const kind of ['cancel', 'unsubscribe', 'dispose']) {
          k.effect(() => ({ [kind]: () => log.push(kind) }))
        }
      })
      expect(log).toEqual([])
      scope.attach()()
      scope.attach()
      expect(log).toEqual(['start', 'function', 'cancel', 'unsubscribe', 'dispose', 'start'])
      expect(() => k.effect(() => {})).toThrow(/scope/i)
    })
  })
})
