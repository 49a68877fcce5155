import { computed, mutable, transaction, untrack } from '@kairo/engine'
import { describe, expect, test, vi } from 'vitest'
import { boom, nextTask, record } from './support.js'

describe('a chain 100,000 deep', () => {
  function chain() {
    const [head, setHead] = mutable(0)
    let tail = head
    for (let n = 0; n < 100_000; n++) tail = tail.map((value) => value + 1)
    return [tail, setHead]
  }

  test('updates while watched, and can be unwatched', () => {
    const [tail, setHead] = chain()
    const values = []
    const stop = tail.watch((value) => void values.push(value))
    setHead(1)
    stop()
    setHead(2)
    expect([values, tail.value]).toEqual([[100_001], 100_002])
  })

  test('updates unwatched', async () => {
    const [tail, setHead] = chain()
    expect(tail.value).toBe(100_000)
    await nextTask()
    setHead(1)
    expect(tail.value).toBe(100_001)
  })
})

describe('errors', () => {
  test('a throw reaches every reader, once computed, until an input changes', () => {
    const [count, setCount] = mutable(0)
    const derive = vi.fn(() => count.value || boom())
    const reader = computed(derive).map((n) => n * 2)
    expect(() => reader.value).toThrow('boom')
    expect(() => reader.value).toThrow('boom')
    expect(derive).toHaveBeenCalledOnce()
    setCount(2)
    expect(reader.value).toBe(4)
  })

  test('the writer gets every error of its watchers and their cleanups', () => {
    const [count, setCount] = mutable(0)
    count.watch(() => () => boom('cleanup'))
    const values = record(count)
    setCount(1)
    count.watch(() => boom('watcher'))
    const errors = [new Error('cleanup'), new Error('watcher')]
    expect(() => setCount(2)).toThrow(expect.objectContaining({ errors }))
    expect(values).toEqual([1, 2])
  })

  test('the writes of a throwing transaction stand, and are heard', () => {
    const [count, setCount] = mutable(0)
    const values = record(count)
    expect(() => transaction(() => (setCount(1), boom()))).toThrow('boom')
    expect(values).toEqual([1])
  })

  test.each([1, 2, 5000])('a cycle of %i is named, and mends when it is broken', (length) => {
    const [closed, setClosed] = mutable(true)
    const first = computed(() => (closed.value ? last.value : 0))
    let last = first
    for (let n = 1; n < length; n++) last = last.map((value) => value + 1)
    expect(() => last.value).toThrow(/depends on itself/)
    setClosed(false)
    expect(last.value).toBe(length - 1)
  })

  test('a write in a derived value is named, and changes nothing', () => {
    const [count, setCount] = mutable(0)
    expect(() => computed(() => setCount(1)).value).toThrow(/derived value wrote/)
    expect(() => computed(() => untrack(setCount, count.value + 1)).value).toThrow(
      /derived value wrote/,
    )
    expect(count.value).toBe(0)
  })

  test('watchers that never settle are named, and stop nothing else', () => {
    const [count, setCount] = mutable(0)
    const stop = count.watch((n) => setCount(n + 1))
    expect(() => setCount(1)).toThrow(/keep writing/)
    stop()
    const values = record(count)
    setCount(-1)
    expect(values).toEqual([-1])
  })
})

test("a watcher's write is heard after the other watchers of the first write", () => {
  const [[a, setA], [b, setB]] = [mutable(0), mutable(0)]
  const log = []
  b.watch(() => void log.push('b'))
  a.watch(setB)
  a.watch(() => void log.push('a'))
  setA(1)
  expect(log).toEqual(['a', 'b'])
})

test('a derived value that is no longer watched, or never was, is collected', async () => {
  const [source, setSource] = mutable(0)
  const refs = Array.from({ length: 100 }, (_, n) => {
    const inner = source.map((value) => value + n)
    const outer = inner.map(String)
    if (n % 2) outer.watch(() => {})()
    else void outer.value
    return new WeakRef(inner)
  })
  await nextTask()
  globalThis.gc()
  expect(refs.filter((ref) => ref.deref())).toEqual([])
  setSource(1)
})

test('an unwatched value keeps its cache through unrelated writes', async () => {
  const [[used], [, setOther]] = [mutable(0), mutable(0)]
  const list = used.map((n) => [n])
  const first = list.value
  await nextTask()
  setOther(1)
  expect(list.value).toBe(first)
})
