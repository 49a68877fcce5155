import { For, InjectToken, Show, withKairo } from '#adapter'
import { memo } from '#driver'
import { effect, inject, mutable, provide } from 'kairo'
import { expect, test } from 'vitest'
import { logEffect, mount, settle, survivors } from '../support/index.js'

test('after 10,000 mounts and unmounts, components are collected and their derived values are still', async () => {
  const [source, setSource] = mutable(0)
  const [shown, setShown] = mutable(false)
  const refs = []
  let runs = 0
  const Child = withKairo((_, useProp) => {
    const own = { offset: useProp((props) => props.offset) }
    refs.push(new WeakRef(own))
    const derive = () => source.map((n) => (runs++, n + own.offset.value))
    const [inView, inMemo, inSetup, inEffect] = [
      derive().map((n) => n),
      derive(),
      derive(),
      derive(),
    ]
    const first = inSetup.value
    const viaHost = memo(() => inMemo.value)
    effect(() => inEffect.watch(() => {}))
    return (props) => (
      <p>
        {first}
        {inView.value}
        {viaHost()}
        {props.children}
      </p>
    )
  })
  const page = await mount(() => (
    <div>
      {source.value}
      <Show when={shown.value}>
        <Child offset={1}>!</Child>
      </Show>
    </div>
  ))
  for (let cycle = 0; cycle < 10_000; cycle++) {
    setShown(true)
    await settle()
    if (cycle === 0) expect(page.text()).toBe('0111!')
    setShown(false)
    await settle()
  }
  expect(refs).toHaveLength(10_000)
  expect(await survivors(refs)).toBe(0)
  runs = 0
  setSource(1)
  await settle()
  expect([runs, page.text()]).toEqual([0, '1'])
})

test('a derived value stops the moment its app unmounts', async () => {
  const [source, setSource] = mutable(0)
  let runs = 0
  const View = withKairo(() => {
    const derived = source.map(() => runs++)
    return () => <p>{derived.value}</p>
  })
  ;(await mount(() => <View />)).unmount()
  setSource(1)
  expect(runs).toBe(1)
})

test('a tree 200 components deep injects, updates and keeps its order', async () => {
  const Depth = InjectToken.for('depth')
  const [leaf, setLeaf] = mutable('a')
  const log = []
  const Level = withKairo(() => {
    const depth = provide(Depth, inject(Depth) + 1)
    logEffect(log, depth)
    return () =>
      depth < 200 ? (
        <Level />
      ) : (
        <p>
          {depth}
          {leaf.value}
        </p>
      )
  })
  const page = await mount(
    () => <Level />,
    () => provide(Depth, 0),
  )
  setLeaf('b')
  await settle()
  expect(page.text()).toBe('200b')
  page.unmount()
  const depths = Array.from({ length: 200 }, (_, index) => index + 1)
  expect(log).toEqual([
    ...depths.map((depth) => `+${depth}`),
    ...depths.toReversed().map((depth) => `-${depth}`),
  ])
})

test('a list of 10,000 rows renders, updates one row alone, and clears', async () => {
  const rows = Array.from({ length: 10_000 }, (_, index) => mutable(index))
  const [list, setList] = mutable(rows)
  let reads = 0
  let running = 0
  const Row = withKairo(
    ({ label }) => (
      effect(() => (running++, () => running--)),
      () => <li>{(reads++, label.value)}</li>
    ),
  )
  const page = await mount(() => (
    <ul>
      <For each={list.value}>{([label]) => <Row label={label} />}</For>
    </ul>
  ))
  expect([page.all('li').length, running]).toEqual([10_000, 10_000])
  reads = 0
  rows[5000][1]('changed')
  await settle()
  expect([page.all('li')[5000].textContent, reads]).toEqual(['changed', 1])
  setList([])
  await settle()
  expect([page.text(), running]).toEqual(['', 0])
})
