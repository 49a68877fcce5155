import { createKairo, withKairo } from '#adapter'
import { liveRoots, setRequestRootResolver } from '@kairo/adapter-core'
import { defineStore } from '@kairo/store'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { mount, settle } from '../support/index.js'

const useCounter = defineStore('counter', { state: () => ({ n: 0 }) })

// Each case is a new page.
beforeEach(() => liveRoots().forEach((scope) => scope.end()))

const Counter = withKairo(() => {
  const add = async () => {
    await Promise.resolve()
    useCounter().n++
  }
  return () => <button onClick={add}>{useCounter().n}</button>
})

test("a handler finds the page's one root, after an await too", async () => {
  const page = await mount(() => <Counter />)
  await page.click()
  await settle()
  expect(page.text()).toBe('1')
})

test('a component that has no root uses the one live root', async () => {
  useCounter(createKairo()).n = 7
  expect((await mount(() => <Counter />, null)).text()).toBe('7')
})

test('with no root, or with several, it throws; a root that has ended does not count', async () => {
  expect(useCounter).toThrow(/has no kairo root here\. Use it in a setup under/)
  const root = createKairo()
  const page = await mount(() => <Counter />)
  expect(useCounter).toThrow(/the page has 2 to choose from.*useStore\(root\)/)
  page.unmount()
  expect(useCounter()).toBe(useCounter(root))
})

test("a server never guesses, and takes the request's root where an integration gives it", () => {
  vi.stubGlobal('window', undefined)
  const [request, other] = [createKairo(), createKairo()]
  other.dispose()
  expect(useCounter).toThrow(/has no kairo root here/)
  setRequestRootResolver(() => request)
  onTestFinished(() => setRequestRootResolver(undefined))
  expect(useCounter()).toBe(useCounter(request))
  const running = createKairo()
  expect(running.run(useCounter)).toBe(useCounter(running))
})
