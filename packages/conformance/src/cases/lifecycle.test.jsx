import { For, Show, withKairo } from '#adapter'
import { Deferred, Suspense } from '#driver'
import { effect, mutable } from 'kairo'
import { expect, test, vi } from 'vitest'
import { deferred, logEffect, mount, nextTask, settle } from '../support/index.js'

function createNode() {
  const log = []
  const Node = withKairo(
    ({ name }) => (logEffect(log, name), (props) => <div>{props.children}</div>),
  )
  return { Node, log, take: () => log.splice(0).join(' ') }
}

test('effects start root first, parent before child, and stop in reverse', async () => {
  const { Node, log, take } = createNode()
  const Bare = withKairo(() => (props) => props.children)
  const page = await mount(
    () => (
      <Bare>
        <Node name="a">
          <Node name="a1" />
          <Bare>
            <Node name="a2" />
          </Bare>
        </Node>
        <For each={['b', 'c']}>{(name) => <Node name={name} />}</For>
        <Show when={true}>
          <Node name="d" />
        </Show>
        <Node name="e" />
      </Bare>
    ),
    () => (logEffect(log, 'root1'), logEffect(log, 'root2')),
  )
  expect(take()).toBe('+root1 +root2 +a +a1 +a2 +b +c +d +e')
  page.unmount()
  expect(take()).toBe('-e -d -c -b -a2 -a1 -a -root2 -root1')
})

test('a branch is cleaned up before its replacement starts', async () => {
  const { Node, take } = createNode()
  const [first, setFirst] = mutable(true)
  await mount(() => (
    <Show when={first.value} fallback={<Node name="z" />}>
      <Node name="a" />
      <Node name="b" />
    </Show>
  ))
  take()
  setFirst(false)
  await settle()
  expect(take()).toBe('-b -a +z')
})

test('new rows start in document order, and all stop in the reverse of how they started', async () => {
  const { Node, take } = createNode()
  const [names, setNames] = mutable(['a', 'b', 'c'])
  const page = await mount(() => <For each={names.value}>{(name) => <Node name={name} />}</For>)
  take()
  setNames(['x', 'b', 'y', 'z'])
  await settle()
  expect(take()).toBe('-c -a +x +y +z')
  page.unmount()
  expect(take()).toBe('-z -y -x -b')
})

test('an effect starts once its elements are in the document', async () => {
  let connected
  const Child = withKairo(() => {
    let element
    effect(() => void (connected = element.isConnected))
    return () => <p ref={(node) => (element = node)} />
  })
  await mount(() => <Child />)
  expect(connected).toBe(true)
})

test('an effect may return a function, a handle, or nothing of use', async () => {
  const end = vi.fn()
  const View = withKairo(() => {
    for (const work of [
      end,
      { cancel: end },
      { dispose: end },
      { unsubscribe: end },
      null,
      7,
      Promise.resolve(),
    ])
      effect(() => work)
    return () => null
  })
  ;(await mount(() => <View />)).unmount()
  expect(end).toHaveBeenCalledTimes(4)
})

test('an effect may unmount its own component', async () => {
  const log = []
  const [shown, setShown] = mutable(true)
  const Once = withKairo(
    () => (effect(() => setShown(false)), logEffect(log, 'once'), () => <p>here</p>),
  )
  const page = await mount(() => (
    <div>
      <Show when={shown.value}>
        <Once />
      </Show>
    </div>
  ))
  expect([page.text(), log]).toEqual(['', ['+once', '-once']])
})

function suspendedTree() {
  const { Node, take } = createNode()
  const gate = deferred()
  const [count, setCount] = mutable(0)
  const view = () => (
    <Suspense fallback="loading">
      <Node name="early">{count.value}</Node>
      <Deferred until={() => gate.promise}>
        <Node name="late">{count.value}</Node>
      </Deferred>
    </Suspense>
  )
  return { view, take, gate, setCount }
}

test('a suspended tree starts its effects when it shows, with current values', async () => {
  const { view, take, gate, setCount } = suspendedTree()
  const page = await mount(view)
  setCount(1)
  await settle()
  expect([page.text(), take()]).toEqual(['loading', ''])
  gate.resolve()
  await nextTask()
  expect([page.text(), take()]).toEqual(['11', '+early +late'])
})

test('a tree that never mounted runs no effect and no cleanup', async () => {
  const { view, take, gate } = suspendedTree()
  ;(await mount(view)).unmount()
  gate.resolve()
  await nextTask()
  expect(take()).toBe('')
})
