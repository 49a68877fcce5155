import { For, InjectToken, Portal, Show, withKairo } from '#adapter'
import { inject, mutable, provide } from 'kairo'
import { describe, expect, test } from 'vitest'
import { logEffect, mount, settle } from '../support/index.js'

/** Writes each value in turn, and returns the page's text after each. */
async function textsAfter(page, set, values) {
  const texts = []
  for (const value of values) {
    set(value)
    await settle()
    texts.push(page.text())
  }
  return texts
}

describe('For', () => {
  test('keeps the elements of items that move, and updates their index', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ name }))
    const [items, setItems] = mutable([a, b, c])
    const Row = withKairo(({ index }) => () => <b>{index()}</b>)
    const page = await mount(() => (
      <For each={items.value}>
        {(item, index) => (
          <li>
            {item.name}
            {index()}
            <Row index={index} />
          </li>
        )}
      </For>
    ))
    const rows = page.all('li')
    expect(await textsAfter(page, setItems, [[c, a, { name: 'b' }]])).toEqual(['c00a11b22'])
    expect(page.all('li').map((row) => rows.indexOf(row))).toEqual([2, 0, -1])
  })

  test('allows duplicates, and keeps the same ones in every host', async () => {
    const [items, setItems] = mutable(['a', 'b', 'a', 'a'])
    const page = await mount(() => <For each={items.value}>{(item) => <li>{item}</li>}</For>)
    const rows = page.all('li')
    expect(await textsAfter(page, setItems, [['b', 'a']])).toEqual(['ba'])
    expect(page.all('li').map((row) => rows.indexOf(row))).toEqual([1, 3])
  })

  test('shows its fallback for an empty or missing list', async () => {
    const [items, setItems] = mutable([0])
    const page = await mount(() => (
      <For each={items.value} fallback={<p>none</p>}>
        {(item) => item}
      </For>
    ))
    expect(await textsAfter(page, setItems, [[], [0, 1], null, [2], undefined, false])).toEqual([
      'none',
      '01',
      'none',
      '2',
      'none',
      'none',
    ])
  })

  test('tracks a read at the top of a row, which may have several roots', async () => {
    const [done, setDone] = mutable(false)
    const page = await mount(() => (
      <For each={[1, 2]}>
        {(n) =>
          done.value ? (
            <>
              <s>{n}</s>
              <b>!</b>
            </>
          ) : (
            <i>{n}</i>
          )
        }
      </For>
    ))
    expect(await textsAfter(page, setDone, [true, false])).toEqual(['1!2!', '12'])
  })
})

describe('Show', () => {
  test('goes by truthiness, and keeps its children while that stays the same', async () => {
    const log = []
    const Child = withKairo(({ name }) => (logEffect(log, name), () => <p>{name}</p>))
    const [when, setWhen] = mutable(1)
    const page = await mount(() => (
      <Show when={when.value} fallback={<Child name="no" />}>
        <Child name="yes" />
      </Show>
    ))
    expect(await textsAfter(page, setWhen, ['x', 0, '', {}])).toEqual(['yes', 'no', 'no', 'yes'])
    expect(log).toEqual(['+yes', '-yes', '+no', '-no', '+yes'])
  })

  test('hands a function child an accessor of the value', async () => {
    const [user, setUser] = mutable(null)
    const page = await mount(() => (
      <Show when={user.value}>{(known) => <p>{known().name}</p>}</Show>
    ))
    expect(await textsAfter(page, setUser, [{ name: 'a' }, { name: 'b' }, null])).toEqual([
      'a',
      'b',
      '',
    ])
  })
})

describe('Portal', () => {
  test('renders into an element with no wrapper, keeping scope, updates and events', async () => {
    const Name = InjectToken.for('name')
    const target = document.body.appendChild(document.createElement('aside'))
    target.append('own')
    const Counter = withKairo(() => {
      const name = inject(Name)
      const [count, setCount] = mutable(0)
      return () => (
        <button onClick={() => setCount(1)}>
          {name}
          {count.value}
        </button>
      )
    })
    const page = await mount(
      () => (
        <p>
          <Portal mount={target}>
            <Counter />
          </Portal>
        </p>
      ),
      () => provide(Name, 'n'),
    )
    target.querySelector(':scope > button').click()
    await settle()
    expect([page.text(), target.textContent]).toEqual(['', 'ownn1'])
    page.unmount()
    await settle()
    expect(target.innerHTML).toBe('own')
  })

  test('defaults to the body, and moves without rebuilding its children', async () => {
    const log = []
    const other = document.body.appendChild(document.createElement('aside'))
    const [target, setTarget] = mutable(undefined)
    const Child = withKairo(() => (logEffect(log, 'child'), () => <mark />))
    await mount(() => (
      <Portal mount={target.value}>
        <Child />
      </Portal>
    ))
    const mark = document.querySelector('body > mark')
    setTarget(other)
    await settle()
    expect(document.querySelectorAll('mark')).toHaveLength(1)
    expect([mark.parentNode, log]).toEqual([other, ['+child']])
  })
})
