// Cases that fail on kairo 0.4.0, through faults of its own that no adapter can mend.

import { createKairo, InjectToken, withKairo } from '#adapter'
import { defineStore } from '@kairo/store'
import { computed, inject, mutable, provide, transaction } from 'kairo'
import { expect, onTestFinished, test } from 'vitest'
import { boom, mount, settle } from '../support/index.js'

test('a view of a derived value that switches branch is right', async () => {
  const [count, setCount] = mutable(0)
  const far = count.map((n) => n + 1).map((n) => n + 10)
  const branch = computed(() => (count.value > 0 ? far.value : -1))
  const page = await mount(() => (
    <p>
      {branch.value} {far.value}
    </p>
  ))
  setCount(1)
  await settle()
  expect(page.text()).toBe('12 12')
})

test("views go on updating after the user's transaction or watcher throws", async () => {
  const [count, setCount] = mutable(0)
  const page = await mount(() => <p>{count.value}</p>)
  expect(() => transaction(boom)).toThrow('boom')
  count.watch(() => boom())
  expect(() => setCount(1)).toThrow('boom')
  await settle()
  expect(page.text()).toBe('1')
})

test('a component can provide with useFactory', async () => {
  const [Base, Double] = [InjectToken.for('base'), InjectToken.for('double')]
  const View = withKairo(() => {
    provide({ provide: Double, useFactory: (base) => base * 2, deps: [Base] })
    const double = inject(Double)
    return () => <p>{double}</p>
  })
  expect(
    (
      await mount(
        () => <View />,
        () => provide(Base, 2),
      )
    ).text(),
  ).toBe('4')
})

test('the first read through 700 getters fits the stack', () => {
  const getters = { level0: () => 0 }
  for (let level = 1; level <= 700; level++)
    getters[`level${level}`] = function () {
      return this[`level${level - 1}`] + 1
    }
  const root = createKairo()
  onTestFinished(root.dispose)
  expect(defineStore('chain', { getters })(root).level700).toBe(700)
})
