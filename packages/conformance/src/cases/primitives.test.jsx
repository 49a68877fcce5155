// As the adapters export them, with no plugin. `portable/scenes` has them in compiled files.

import { afterRender, Dynamic, ErrorBoundary, For, lazy, Show, useId, withKairo } from '#adapter'
import { effect, mutable, transaction } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { boom, deferred, logEffect, mount, nextTask, settle } from '../support/index.js'

describe('<For by>', () => {
  const fetched = (ids, n) => [...ids].map((id) => ({ id, n }))

  test.each([
    ['a field', 'id'],
    ['a function', (row) => row.id],
  ])('keyed by %s, keeps rows and their focus across a refetch', async (_, by) => {
    const log = []
    const [rows, setRows] = mutable(fetched('abc', 1))
    const Cell = withKairo(({ row }) => (logEffect(log, row.id), (props) => <b>{props.row.n}</b>))
    const page = await mount(() => (
      <For each={rows.value} by={by}>
        {(row, index) => (
          <li>
            <input id={row.id} />
            {index()}
            {row.id}
            <Cell row={row} />
          </li>
        )}
      </For>
    ))
    page.find('#a').focus()
    setRows(fetched('cda', 2))
    await nextTask()
    expect([page.text(), document.activeElement.id]).toEqual(['0c21d22a2', 'a'])
    expect(log.toSorted()).toEqual(['+a', '+b', '+c', '+d', '-b'])
  })

  test('shows every item whose key is repeated or missing', async () => {
    const [rows, setRows] = mutable([{ id: 1, n: 'a' }, { id: 1, n: 'b' }, { n: 'c' }, { n: 'd' }])
    const page = await mount(() => (
      <For each={rows.value} by="id" fallback="none">
        {(row) => <i>{row.n}</i>}
      </For>
    ))
    expect(page.text()).toBe('abcd')
    setRows(null)
    await settle()
    expect(page.text()).toBe('none')
  })
})

test('<Dynamic> renders a tag, a component or nothing, with the other props', async () => {
  const Link = withKairo(() => (props) => <a id={props.id}>{props.children}</a>)
  const [tag, setTag] = mutable('h2')
  const page = await mount(() => (
    <Dynamic component={tag.value} id="x">
      Hi
    </Dynamic>
  ))
  const seen = [page.html()]
  for (const next of [Link, undefined]) {
    setTag(() => next)
    await settle()
    seen.push(page.html())
  }
  expect(seen).toEqual(['<h2 id="x">Hi</h2>', '<a id="x">Hi</a>', ''])
})

describe('<ErrorBoundary>', () => {
  const fallback = (error, reset) => <button onClick={reset}>{error.message}</button>

  test.each([
    ['a setup', (fail) => (fail(), () => <p>fine</p>)],
    ['a render', (fail) => () => (fail(), (<p>fine</p>))],
    ['an effect', (fail) => (effect(() => void fail()), () => <p>fine</p>)],
  ])('catches an error in %s, ends what it held, and starts afresh on reset', async (_, setup) => {
    const log = []
    let broken = true
    const Child = withKairo(() => setup(() => broken && boom()))
    const Sibling = withKairo(() => (logEffect(log, 'sibling'), () => <i />))
    const page = await mount(() => (
      <ErrorBoundary fallback={fallback}>
        <Sibling />
        <Child />
      </ErrorBoundary>
    ))
    await nextTask()
    expect([page.text(), log.length % 2]).toEqual(['boom', 0])
    broken = false
    await page.click()
    expect([page.text(), log.at(-1)]).toEqual(['fine', '+sibling'])
  })

  test('hands an error in its fallback to the next one', async () => {
    const Broken = withKairo((props) => boom(props.message))
    const page = await mount(() => (
      <ErrorBoundary fallback={fallback}>
        <ErrorBoundary fallback={<Broken message="second" />}>
          <Broken message="first" />
        </ErrorBoundary>
      </ErrorBoundary>
    ))
    await nextTask()
    expect(page.text()).toBe('second')
  })
})

describe('lazy', () => {
  const Card = withKairo(() => (props) => (
    <p>
      {props.title}
      {props.children}
    </p>
  ))

  test('imports once, when first shown, and has a fallback until then', async () => {
    const module = deferred()
    const load = vi.fn(() => module.promise)
    const Lazy = lazy(load, { fallback: () => <i>…</i> })
    const [shown, show] = mutable(false)
    const page = await mount(() => (
      <Show when={shown.value}>
        <Lazy title="a">1</Lazy>
        <Lazy title="b" />
      </Show>
    ))
    expect(load).toHaveBeenCalledTimes(0)
    show(true)
    await nextTask()
    expect(page.text()).toBe('……')
    module.resolve({ default: Card })
    await nextTask()
    expect([page.text(), load.mock.calls.length]).toEqual(['a1b', 1])
  })

  test('gives a failure to the boundary, and imports again after its reset', async () => {
    const modules = [{ Card }, { default: Card }]
    const Lazy = lazy(async () => modules.shift())
    const page = await mount(() => (
      <ErrorBoundary fallback={(error, reset) => <button onClick={reset}>{error.message}</button>}>
        <Lazy title="a" />
      </ErrorBoundary>
    ))
    await nextTask()
    expect(page.text()).toMatch(/no default export/)
    await page.click()
    await nextTask()
    expect(page.text()).toBe('a')
  })
})

test('useId gives each call an id of its own', async () => {
  const Field = withKairo(() => {
    const ids = [useId(), useId()]
    return () => <input id={ids[0]} name={ids[1]} />
  })
  const page = await mount(() => (
    <form>
      <Field />
      <Field />
    </form>
  ))
  expect(new Set(page.all('input').flatMap(({ id, name }) => [id, name])).size).toBe(4)
})

test('afterRender waits for the page, from a setup and from inside a transaction', async () => {
  const seen = []
  const [n, setN] = mutable(1)
  const note = () => seen.push(document.querySelector('p').textContent)
  const View = withKairo(() => (afterRender(note), () => <p>{n.value}</p>))
  await mount(() => <View />)
  let rendered
  transaction(() => {
    rendered = afterRender(note)
    setN(2)
  })
  await rendered
  expect(seen).toEqual(['1', '2'])
})
