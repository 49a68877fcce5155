// What 0.4.0 leaves empty or gets wrong in schedulers, tasks and suspended values.

import * as k from '@kairo/engine'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { boom, record } from './support.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const later = k.task(function* (ms, produce) {
  yield* k.delay(ms)
  return produce()
})

test('async delivers every payload in a later task', () => {
  const heard = []
  const send = k.async((n) => heard.push(n))
  send(1)
  send(2)
  expect(heard).toEqual([])
  vi.runAllTimers()
  expect(heard).toEqual([1, 2])
})

test.each(['asapInTransaction', 'asyncInTransaction'])('%s batches a delivery', async (name) => {
  const [count, setCount] = k.mutable(0)
  const values = record(count)
  k[name]((n) => (setCount(n), setCount(n + 1)))(1)
  await vi.runAllTimersAsync()
  expect(values).toEqual([2])
})

test('throttle delivers the first at once, then the latest of each interval', () => {
  const heard = []
  const send = k.throttle(10)((n) => heard.push(n))
  for (const n of [1, 2, 3]) send(n)
  expect(heard).toEqual([1])
  vi.advanceTimersByTime(25)
  send(4)
  expect(heard).toEqual([1, 3, 4])
})

test('animation and nextAnimationFrame wait for a frame', async () => {
  vi.stubGlobal('requestAnimationFrame', (callback) => setTimeout(callback, 16, 'stamp'))
  vi.stubGlobal('cancelAnimationFrame', clearTimeout)
  const heard = []
  const send = k.animation((n) => heard.push(n))
  send(1)
  send(2)
  const frame = k.task(k.nextAnimationFrame)()
  vi.runAllTimers()
  expect([heard, await frame]).toEqual([[2], 'stamp'])
})

test('a throwing listener does not silence the next', () => {
  const [events, emit] = k.stream()
  const listener = vi.fn()
  events.listen(() => boom())
  events.listen(listener)
  expect(() => emit(1)).toThrow('boom')
  expect(listener).toHaveBeenCalledWith(1)
})

test('a task can wait 100,000 times without pausing', async () => {
  const count = k.task(function* () {
    let total = 0
    while (total < 100_000) total += yield (resolve) => resolve(1)
    return total
  })
  expect(await count()).toBe(100_000)
})

test('all of nothing is empty, and any of failures names them all', async () => {
  const failure = k
    .task(k.any)([later(1, () => boom('a')), later(2, () => boom('b'))])
    .catch((error) => error)
  await vi.runAllTimersAsync()
  expect([await k.task(k.all)([]), (await failure).errors]).toEqual([
    [],
    [new Error('a'), new Error('b')],
  ])
})

test('a task cancelled in the queue of a semaphore gives up its place', async () => {
  const semaphore = new k.Semaphore(1)
  const enter = k.task(() => semaphore.waitOne())
  const [, second, third] = [enter(), enter(), enter()]
  semaphore.release()
  second.cancel()
  await third
  semaphore.release()
  expect(semaphore.free).toBe(true)
})

test('suspended waits for several reads, and for other suspended values', async () => {
  const [base, setBase] = k.mutable(1)
  const doubled = k.suspended(() => {
    const n = base.value
    return k.read(later(1, () => n)) + k.read(later(1, () => n))
  }, 0)
  const values = record(k.suspended(() => `is ${doubled.value}`, 'waiting'))
  await vi.runAllTimersAsync()
  setBase(2)
  await vi.runAllTimersAsync()
  expect(values).toEqual(['is 2', 'waiting', 'is 4'])
})

test('tryRead shows its own fallback, then what onError makes of a failure', async () => {
  const status = k.suspended(
    () => k.tryRead(later(1, boom), 'busy', (error) => error.message),
    'unused',
  )
  const values = [status.value]
  status.watch((value) => void values.push(value))
  await vi.runAllTimersAsync()
  expect(values).toEqual(['busy', 'boom'])
  expect(() => k.read(k.delay(1))).toThrow(/outside suspended/)
})
