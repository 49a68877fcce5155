import { KairoApp, Show, useInject, withKairo, InjectToken } from '#adapter'
import { plain, signal } from '#driver'
import { combined, effect, inject, mutable, provide } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { logEffect, mount, settle } from '../support/index.js'

describe('props', () => {
  test('are static in setup, live in render, and followed by useProp', async () => {
    const [name, setName] = signal('a')
    const Label = withKairo((initial, useProp) => {
      const upper = useProp((props) => props.name.toUpperCase())
      const first = initial.name
      return (props) => (
        <p>
          {first} {initial.name} {props.name} {upper.value}
        </p>
      )
    })
    const page = await mount(() => <Label name={name()} />)
    expect(page.text()).toBe('a a a A')
    setName('b')
    await settle()
    expect(page.text()).toBe('a a b B')
  })

  test('may be destructured by the render function', async () => {
    const [name, setName] = signal('a')
    const Label = withKairo(() => ({ name: text, children }) => (
      <p>
        {text}
        {children}
      </p>
    ))
    const page = await mount(() => <Label name={name()}>!</Label>)
    setName('b')
    await settle()
    expect(page.text()).toBe('b!')
  })

  test('need no declaration, and none falls through', async () => {
    const onClick = vi.fn()
    const Label = withKairo(() => (props) => (
      <p>
        {props.id} {props.class} {typeof props.onClick}
      </p>
    ))
    const page = await mount(() => <Label id="x" class="y" onClick={onClick} />)
    await page.click('p')
    expect(page.text()).toBe('x y function')
    expect([page.find('p').id, page.find('p').className]).toEqual(['', ''])
    expect(onClick).not.toHaveBeenCalled()
  })

  test('may appear later, through a spread', async () => {
    const [given, give] = signal({})
    const Label = withKairo((_, useProp) => {
      const late = useProp((props) => props.late)
      return (props) => (
        <p>
          {props.late}
          {late.value}
          {props.children}
        </p>
      )
    })
    const page = await mount(() => <Label {...given()}>!</Label>)
    give({ late: 'x' })
    await settle()
    expect(page.text()).toBe('xx!')
  })

  test('a callback prop is the latest one', async () => {
    const [first, second] = [vi.fn(), vi.fn()]
    const [callback, setCallback] = signal(first)
    const Picker = withKairo(() => (props) => <button onClick={() => props.onPick(7)} />)
    const page = await mount(() => <Picker onPick={callback()} />)
    setCallback(second)
    await settle()
    await page.click()
    expect([first.mock.calls, second.mock.calls]).toEqual([[], [[7]]])
  })

  test('a JSX-valued prop is live, and built only where it is rendered', async () => {
    const [title, setTitle] = signal('a')
    const setup = vi.fn(() => (props) => <b>{props.text}</b>)
    const Heading = withKairo(setup)
    const Card = withKairo(({ kind }) => (props) => (
      <div>
        {kind}
        {props.header}
        {props.children}
      </div>
    ))
    const page = await mount(() => (
      <Card kind="k" header={<Heading text={title()} />} unused={<Heading />}>
        <Heading text="!" />
      </Card>
    ))
    setTitle('b')
    await settle()
    expect(page.text()).toBe('kb!')
    expect(setup).toHaveBeenCalledTimes(2)
  })
})

describe('useProp', () => {
  test('treats a function as a value', async () => {
    const [first, second] = [vi.fn(), vi.fn()]
    const [callback, setCallback] = signal(first)
    let held
    const View = withKairo(
      (_, useProp) => ((held = useProp((props) => props.callback)), () => null),
    )
    await mount(() => <View callback={callback()} />)
    setCallback(second)
    await settle()
    expect(held.value).toBe(second)
    expect([...first.mock.calls, ...second.mock.calls]).toEqual([])
  })

  test('changes two props in one step, and notifies only for a change', async () => {
    const [given, give] = signal({ a: 1, b: 1, other: 1 })
    const seen = []
    const View = withKairo((_, useProp) => {
      const both = combined([useProp((props) => props.a), useProp((props) => props.b)])
      effect(() => both.watch((pair) => void seen.push(pair)))
      return () => null
    })
    await mount(() => <View a={given().a} b={given().b} other={given().other} />)
    for (const next of [
      { a: 2, b: 2, other: 1 },
      { a: 2, b: 2, other: 2 },
    ]) {
      give(next)
      await settle()
    }
    expect(seen).toEqual([[2, 2]])
  })
})

describe('children', () => {
  const Name = InjectToken.for('name')
  const Reader = withKairo(() => {
    const name = inject(Name)
    return () => <i>{name}</i>
  })
  const createChild = (log) =>
    withKairo(() => (log.push('setup'), logEffect(log, 'child'), () => <i>child</i>))

  test("are built inside the component's scope", async () => {
    const PlainReader = plain(() => {
      const name = useInject(Name)
      return () => <i>{name}</i>
    })
    const Provider = withKairo(() => (provide(Name, 'inner'), (props) => props.children))
    const page = await mount(
      () => (
        <Provider>
          <Reader />
          <PlainReader />
        </Provider>
      ),
      () => provide(Name, 'outer'),
    )
    expect(page.text()).toBe('innerinner')
  })

  test('see a provider that the component puts around them', async () => {
    const Wrapper = withKairo(() => (props) => (
      <KairoApp globalSetup={() => provide(Name, 'wrapped')}>{props.children}</KairoApp>
    ))
    expect(
      (
        await mount(() => (
          <Wrapper>
            <Reader />
          </Wrapper>
        ))
      ).text(),
    ).toBe('wrapped')
  })

  test('are built once, however often they are read or the render function re-runs', async () => {
    const log = []
    const Child = createChild(log)
    const [count, setCount] = mutable(0)
    const Card = withKairo(() => (props) => {
      const label = count.value
      return (
        <div title={props.children ? 'full' : 'empty'}>
          {label}
          {props.children}
        </div>
      )
    })
    const page = await mount(() => (
      <Card>
        <Child />
      </Card>
    ))
    const node = page.find('i')
    for (const next of [1, 2]) {
      setCount(next)
      await settle()
    }
    expect(page.text()).toBe('2child')
    expect(page.find('i')).toBe(node)
    expect(log).toEqual(['setup', '+child'])
  })

  test('that change are rebuilt once', async () => {
    const log = []
    const Child = createChild(log)
    const [shown, setShown] = mutable(false)
    const Card = withKairo(() => (props) => <div>{props.children}</div>)
    const page = await mount(() => <Card>{shown.value ? <Child /> : 'none'}</Card>)
    setShown(true)
    await settle()
    expect([page.text(), log]).toEqual(['child', ['setup', '+child']])
  })

  test.each([
    ['Show', (open) => (props) => <Show when={open.value}>{props.children}</Show>],
    ['an expression', (open) => (props) => <div>{open.value && props.children}</div>],
    ['the render function', (open) => (props) => (open.value ? <div>{props.children}</div> : null)],
  ])('exist only while %s shows them', async (_, createRender) => {
    const log = []
    const [user, setUser] = mutable(null)
    const Profile = withKairo(() => (logEffect(log, 'profile'), () => <p>{user.value.name}</p>))
    const Guard = withKairo(() => createRender(user))
    const page = await mount(() => (
      <Guard>
        <Profile />
      </Guard>
    ))
    const texts = []
    for (const next of [{ name: 'Ada' }, null, { name: 'Bo' }]) {
      setUser(next)
      await settle()
      texts.push(page.text())
    }
    expect(texts).toEqual(['Ada', '', 'Bo'])
    expect(log).toEqual(['+profile', '-profile', '+profile'])
  })

  test('may be a function that takes arguments', async () => {
    const [count, setCount] = mutable(1)
    const Supplier = withKairo(() => (props) => <p>{props.children(count.value)}</p>)
    const page = await mount(() => <Supplier>{(n) => <b>{n * 2}</b>}</Supplier>)
    setCount(2)
    await settle()
    expect(page.text()).toBe('4')
  })

  test("are undefined in setup, and live through setup's props afterwards", async () => {
    let during = 'unset'
    const Card = withKairo((props) => ((during = props.children), () => <p>{props.children}</p>))
    const page = await mount(() => (
      <Card>
        <b>x</b>
      </Card>
    ))
    expect([during, page.text()]).toEqual([undefined, 'x'])
  })
})
