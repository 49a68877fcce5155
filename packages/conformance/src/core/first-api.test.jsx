// An adapter for a tiny framework, written against the first, deprecated API of the core.

import * as core from '@kairo/adapter-core'
import { defineStore } from '@kairo/store'
import { computed, effect, inject, mutable, provide, Token, transaction } from 'kairo'
import { expect, test } from 'vitest'

let reader
let component

const host = {
  isReading: () => !!reader,
  createSignal() {
    const readers = new Set()
    return {
      track: () => !!reader && !!readers.add(reader),
      trigger: () => readers.forEach((run) => run()),
    }
  },
  untrack: (read) => within(undefined, component, read),
  watch: (read, callback) => autorun(() => callback(read())),
  owner: () => component,
  scope: () => component?.scope,
  onCleanup: (cleanup) => component.cleanups.push(cleanup),
  isolate: (_, setup) => within(undefined, undefined, setup),
  isHydrating: () => false,
}
core.registerHost(host)

function within(nextReader, nextComponent, fn) {
  const outer = [reader, component]
  ;[reader, component] = [nextReader, nextComponent]
  try {
    return fn()
  } finally {
    ;[reader, component] = outer
  }
}

function autorun(fn) {
  const run = () => within(run, component, fn)
  run()
}

test('tracks, injects, orders effects, uses stores and reports errors', () => {
  const log = []
  const Name = Token.for('name')
  const useCounter = defineStore('counter', { state: () => ({ n: 0 }) })
  const root = core.createKairo(() => provide(Name, 'root'))
  const app = new core.TreeScope(undefined, true)
  app.onError = (error) => log.push(error)
  core.setUpApp(app, root, undefined)

  const [count, setCount] = mutable(0)
  const odd = core.exact(computed(() => count.value % 2))
  const scope = new core.TreeScope(app, true)
  within(undefined, { scope: app, cleanups: [] }, () => {
    const setup = (props) => {
      const name = inject(Name)
      const counter = useCounter()
      effect(() => (log.push('start'), () => log.push('stop')))
      effect(() => {
        throw 'error'
      })
      expect([core.enteredScope(), core.rootOf(scope.root)]).toEqual([scope, root])
      return () => log.push(`${props.word} ${name} ${odd.value} ${counter.n}`)
    }
    const render = core.runSetup(host, scope, { word: 'hi' }, setup, undefined)
    core.expectRender(scope, render)
    expect(core.injectForHost(host, Name, undefined, core.createReader)).toBe('root')
    autorun(render)
  })
  core.startNow(scope)
  setCount(1)
  transaction(() => setCount(3))
  core.exactBatch(() => useCounter(root).n++)
  core.leave(scope)
  core.settle()
  expect(log).toEqual(['hi root 0 0', 'start', 'error', 'hi root 1 0', 'hi root 1 1', 'stop'])
})
