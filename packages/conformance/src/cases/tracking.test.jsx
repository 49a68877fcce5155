import { For, Show, toBehavior, useBehavior, withKairo } from '#adapter'
import { memo, owned, plain, read, signal, watch } from '#driver'
import { computed, effect, mutable, mutArray, mutMap, mutSet, transaction } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { mount, nextTask, settle } from '../support/index.js'

describe('behavior.value', () => {
  test('the counter counts, with or without a root', async () => {
    const Counter = withKairo(() => {
      const [count, setCount] = mutable(0)
      return () => <button onClick={() => setCount(count.value + 1)}>{count.value}</button>
    })
    for (const source of [undefined, null]) {
      const page = await mount(() => <Counter />, source)
      expect(page.text()).toBe('0')
      await page.click()
      await page.click()
      expect(page.text()).toBe('2')
    }
  })

  test('is tracked in a plain component', async () => {
    const [count, setCount] = mutable(1)
    const double = count.map((n) => n * 2)
    const Plain = plain(() => () => <p title={`${count.value}`}>{double.value}</p>)
    const page = await mount(() => <Plain />)
    setCount(2)
    await settle()
    expect([page.text(), page.find('p').title]).toEqual(['4', '2'])
  })

  test('is tracked in children that another component renders', async () => {
    const [name, setName] = mutable('a')
    const Card = withKairo(() => (props) => <div>{props.children}</div>)
    const page = await mount(() => <Card>{name.value}</Card>)
    setName('b')
    await settle()
    expect(page.text()).toBe('b')
  })

  test("is tracked in the host's own memo and watcher", async () => {
    const [count, setCount] = mutable(1)
    const seen = []
    const Plain = plain(() => {
      const double = memo(() => count.value * 2)
      watch(
        () => count.value,
        (value) => seen.push(value),
      )
      return () => <p>{double()}</p>
    })
    const page = await mount(() => <Plain />)
    setCount(2)
    await settle()
    expect([page.text(), seen]).toEqual(['4', [1, 2]])
  })

  test("a host's memo that no view reads stays current", async () => {
    const [count, setCount] = mutable(1)
    const next = count.map((n) => n + 1)
    const [double, dispose] = owned(() => memo(() => next.value * 2))
    for (const value of [2, 3, 4]) {
      expect(double()).toBe(value * 2)
      await nextTask()
      setCount(value)
      await settle()
    }
    dispose()
  })

  test('a read at the top of a render function re-runs it, and not the setup', async () => {
    const [open, setOpen] = mutable(false)
    const setup = vi.fn(() => () => (open.value ? <b>open</b> : <i>shut</i>))
    const Door = withKairo(setup)
    const page = await mount(() => <Door />)
    setOpen(true)
    await settle()
    expect(page.text()).toBe('open')
    expect(setup).toHaveBeenCalledOnce()
  })

  test('a read in setup, a handler or an effect subscribes nothing', async () => {
    const [count, setCount] = mutable(0)
    const watching = vi.spyOn(count, 'watch')
    const reads = []
    const render = vi.fn(() => <button onClick={() => reads.push(count.value)} />)
    const Reader = withKairo(() => {
      reads.push(count.value)
      effect(() => void reads.push(count.value))
      return render
    })
    const page = await mount(() => <Reader />)
    await page.click()
    setCount(1)
    await settle()
    expect(reads).toEqual([0, 0, 0])
    expect(render).toHaveBeenCalledOnce()
    expect(watching).not.toHaveBeenCalled()
  })

  test('a view stops following what it no longer reads', async () => {
    const [first, setFirst] = mutable(true)
    const [a, setA] = mutable('a')
    const derive = vi.fn((text) => text.toUpperCase())
    const upper = a.map(derive)
    const View = withKairo(() => () => <p>{first.value ? upper.value : 'other'}</p>)
    const page = await mount(() => <View />)
    setFirst(false)
    await settle()
    setA('b')
    expect(derive).toHaveBeenCalledOnce()
    setFirst(true)
    await settle()
    expect(page.text()).toBe('B')
  })

  test('a derived value runs once per change, however many views read it', async () => {
    const [count, setCount] = mutable(0)
    const derive = vi.fn(() => ({ count: count.value }))
    const box = computed(derive)
    const View = withKairo(() => () => <p>{box.value.count}</p>)
    const page = await mount(() => (
      <div>
        <View />
        <View />
      </div>
    ))
    setCount(1)
    await settle()
    expect(page.text()).toBe('11')
    expect(derive).toHaveBeenCalledTimes(2)
  })

  test('a write is readable at once', async () => {
    const [count, setCount] = mutable(0)
    const double = count.map((n) => n * 2)
    const handle = useBehavior(double)
    await mount(() => <p>{double.value}</p>)
    setCount(1)
    expect([count.value, double.value, read(handle)]).toEqual([1, 2, 2])
  })

  test('a view never sees half of a transaction', async () => {
    const [known, setKnown] = mutable(true)
    const [user, setUser] = mutable({ name: 'Ada' })
    const View = withKairo(() => () => (
      <Show when={known.value} fallback="nobody">
        <p>{user.value.name}</p>
      </Show>
    ))
    const page = await mount(() => <View />)
    for (const order of [(writes) => writes, (writes) => writes.reverse()]) {
      transaction(() =>
        order([() => setUser(null), () => setKnown(false)]).forEach((write) => write()),
      )
      await settle()
      expect(page.text()).toBe('nobody')
      transaction(() => (setKnown(true), setUser({ name: 'Bo' })))
      await settle()
      expect(page.text()).toBe('Bo')
    }
  })

  test('a write during setup reaches views that have already rendered', async () => {
    const [title, setTitle] = mutable('old')
    const Title = withKairo(() => () => <h1>{title.value}</h1>)
    const Writer = withKairo(() => {
      setTitle('new')
      return () => <p>{title.value}</p>
    })
    const page = await mount(() => (
      <div>
        {title.value}
        <Title />
        <Writer />
      </div>
    ))
    expect(page.text()).toBe('newnewnew')
  })

  test('a write in an effect reaches the view', async () => {
    const View = withKairo(() => {
      const [status, setStatus] = mutable('waiting')
      effect(() => setStatus('mounted'))
      return () => <p>{status.value}</p>
    })
    expect((await mount(() => <View />)).text()).toBe('mounted')
  })
})

describe('values', () => {
  test('collections that change in place update the view', async () => {
    const [list, editList] = mutArray([1])
    const [map, editMap] = mutMap()
    const [set, editSet] = mutSet()
    const handle = useBehavior(list)
    const View = withKairo(() => () => (
      <p>
        <For each={list.value}>{(n) => <i>{n}</i>}</For>|{read(handle).length}|{map.value.get('k')}|
        {set.value.size}
      </p>
    ))
    const page = await mount(() => <View />)
    editList.push(2)
    editMap.set('k', 'v')
    editSet.add(1)
    await settle()
    expect(page.text()).toBe('12|2|v|1')
  })

  class Secret {
    #text
    constructor(text) {
      this.#text = text
    }
    reveal() {
      return this.#text
    }
  }

  test.each([
    ['Date', (n) => new Date(n), (date) => date.getTime()],
    ['File', (n) => new File([], `${n}`), (file) => file.name],
    ['Map', (n) => new Map([['n', n]]), (map) => map.get('n')],
    ['private fields', (n) => new Secret(n), (secret) => secret.reveal()],
  ])('%s cross as the same object', async (_, make, show) => {
    const [value, setValue] = mutable(make(1))
    let seen
    const Child = withKairo((_props, useProp) => {
      const handle = useBehavior(useProp((props) => props.value))
      return () => <p>{show((seen = read(handle)))}</p>
    })
    const page = await mount(() => <Child value={value.value} />)
    setValue(make(2))
    await settle()
    expect(page.text()).toBe('2')
    expect(seen).toBe(value.value)
  })

  test('moving items between two arrays and back leaves them untouched', async () => {
    const items = [{ id: 1 }, { id: 2 }, { id: 3 }]
    const [left, setLeft] = mutable(items)
    const [right, setRight] = mutable([])
    const List = withKairo(() => (props) => (
      <ul>
        <For each={props.items}>{(item) => <li>{item.id}</li>}</For>
      </ul>
    ))
    const page = await mount(() => (
      <div>
        <List items={left.value} />|<List items={right.value} />
      </div>
    ))
    for (const [cut, text] of [
      [1, '23|1'],
      [2, '3|12'],
      [0, '123|'],
    ]) {
      setLeft(items.slice(cut))
      setRight(items.slice(0, cut))
      await settle()
      expect(page.text()).toBe(text)
    }
    expect(items.map(Reflect.ownKeys)).toEqual([['id'], ['id'], ['id']])
    expect(items).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }])
  })
})

describe('useBehavior', () => {
  test('follows whichever Behavior a getter returns', async () => {
    const [a, setA] = mutable('a')
    const [b, setB] = mutable('b')
    const [chosen, choose] = signal(a)
    const Plain = plain(() => {
      const handle = useBehavior(chosen)
      return () => <p>{read(handle)}</p>
    })
    const page = await mount(() => <Plain />)
    choose(b)
    await settle()
    setA('A')
    setB('B')
    await settle()
    expect(page.text()).toBe('B')
  })

  test('works under a bare owner, and is released with it', async () => {
    const [count, setCount] = mutable(0)
    const derive = vi.fn((n) => n * 2)
    const seen = []
    const [, dispose] = owned(() => {
      const double = useBehavior(count.map(derive))
      watch(
        () => read(double),
        (value) => seen.push(value),
      )
    })
    await settle()
    setCount(1)
    await settle()
    dispose()
    setCount(2)
    await settle()
    expect(seen).toEqual([0, 2])
    expect(derive).toHaveBeenCalledTimes(2)
  })
})

describe('toBehavior', () => {
  test('brings host state into derived values, functions included', async () => {
    const [greet, setGreet] = signal(() => 'hi')
    const View = withKairo(() => {
      const loud = toBehavior(greet).map((fn) => fn().toUpperCase())
      return () => <p>{loud.value}</p>
    })
    const page = await mount(() => <View />)
    setGreet(() => 'bye')
    await settle()
    expect(page.text()).toBe('BYE')
  })

  test('works under a bare owner, and is released with it', async () => {
    const [count, setCount] = signal(0)
    const [behavior, dispose] = owned(() => toBehavior(count))
    setCount(1)
    await settle()
    dispose()
    setCount(2)
    await settle()
    expect(behavior.value).toBe(1)
  })

  test('in a global setup, follows until the app unmounts', async () => {
    const [count, setCount] = signal(0)
    let behavior
    const page = await mount(
      () => <p>{behavior.value}</p>,
      () => (behavior = toBehavior(count)),
    )
    setCount(1)
    await settle()
    expect(page.text()).toBe('1')
    page.unmount()
    setCount(2)
    await settle()
    expect(behavior.value).toBe(1)
  })
})

test.each([
  ['source', (busy) => busy],
  ['derived value', (busy) => busy.map(Boolean)],
])('a view mounted in a transaction sees a %s go back to what it was', async (_, derive) => {
  const [source, setBusy] = mutable(false)
  const busy = derive(source)
  const view = () => <p>{busy.value ? 'busy' : 'idle'}</p>
  await mount(view)
  let mounting
  transaction(() => {
    setBusy(true)
    mounting = mount(view)
    setBusy(false)
  })
  expect((await mounting).text()).toBe('idle')
})
