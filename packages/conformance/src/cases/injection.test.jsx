import { createKairo, InjectToken, KairoApp, toBehavior, useInject, withKairo } from '#adapter'
import { plain, read, signal } from '#driver'
import { inject, mutable, provide, Scope, Token } from 'kairo'
import { describe, expect, test, vi } from 'vitest'
import { logEffect, mount, settle } from '../support/index.js'

const Name = InjectToken.for('name')
const Reader = withKairo(() => {
  const name = inject(Name)
  return () => <i>{name}</i>
})

/** Injects `value` into a plain component, which renders `show` of what it gets. */
async function injectPlainly(value, show = () => '') {
  let got
  const Plain = plain(() => ((got = useInject(Name)), () => <p>{show(got)}</p>))
  const page = await mount(
    () => <Plain />,
    () => provide(Name, value),
  )
  return [got, page]
}

test("InjectToken is kairo's Token", () => {
  expect(InjectToken).toBe(Token)
})

describe('inject', () => {
  test('finds the nearest provider, through plain components, and not a sibling', async () => {
    const Between = plain(() => () => <Reader />)
    const Provider = withKairo(() => (provide(Name, 'near'), () => <Between />))
    const page = await mount(
      () => (
        <p>
          <Provider />
          <Reader />
        </p>
      ),
      () => provide(Name, 'far'),
    )
    expect(page.text()).toBe('nearfar')
  })

  test('takes service functions, aliases and skipSelf', async () => {
    const Greeter = (word) => `${word} ${inject(Name, { skipSelf: true })}`
    const Alias = InjectToken.for('alias')
    const View = withKairo(() => {
      provide(Name, 'own')
      provide(Greeter, ['hi'])
      provide({ provide: Alias, useAlias: Name })
      const text = `${inject(Greeter)}, ${inject(Alias)}`
      return () => <p>{text}</p>
    })
    expect(
      (
        await mount(
          () => <View />,
          () => provide(Name, 'root'),
        )
      ).text(),
    ).toBe('hi root, own')
  })

  test("works in a scope of the user's own below a component", async () => {
    let found
    const View = withKairo(() => {
      const end = new Scope(Scope.current).beginScope()
      found = inject(Name)
      end()
      return () => null
    })
    await mount(
      () => <View />,
      () => provide(Name, 'root'),
    )
    expect(found).toBe('root')
  })
})

describe('useInject', () => {
  test('takes optional, defaultValue and skipSelf', async () => {
    const Missing = InjectToken.for('missing')
    let got
    const Plain = plain(() => {
      got = [
        useInject(Missing, { optional: true }),
        useInject(Missing, { defaultValue: 0 }),
        useInject(Missing, { optional: true, defaultValue: null }),
        useInject(Name, { skipSelf: true }),
      ]
      return () => null
    })
    const Provider = withKairo(() => (provide(Name, 'parent'), () => <Plain />))
    await mount(
      () => <Provider />,
      () => provide(Name, 'root'),
    )
    expect(got).toEqual([undefined, 0, null, 'parent'])
  })

  test.each([
    [undefined],
    [null],
    [0],
    ['text'],
    [{ plain: 1 }],
    [[mutable(0)[0]]],
    [() => {}],
    [new Map()],
  ])('returns %o as it is', async (value) => {
    expect((await injectPlainly(value))[0]).toBe(value)
  })

  test("turns a Behavior into the host's read-only handle", async () => {
    const [count, setCount] = mutable(1)
    const [, page] = await injectPlainly(count, read)
    setCount(2)
    await settle()
    expect(page.text()).toBe('2')
  })

  test('turns an object with Behaviors into a live view, frozen or not', async () => {
    const [count, setCount] = mutable(1)
    const service = Object.freeze({
      count,
      label: 'n',
      increment() {
        setCount(this.count.value + 1)
      },
    })
    const [view, page] = await injectPlainly(service, (got) => got.label + got.count)
    const { increment } = view
    increment()
    await settle()
    expect(page.text()).toBe('n2')
    expect({ ...view }).toEqual({ count: 2, label: 'n', increment })
    expect(() => (view.count = 5)).toThrow(TypeError)
  })

  test("a view keeps a class's methods, getters, setters and private fields", async () => {
    class Counter {
      #state = mutable(1)
      get broken() {
        throw new Error('not ready')
      }
      get count() {
        return this.#state[0]
      }
      get double() {
        return this.count.value * 2
      }
      set double(value) {
        this.#state[1](value / 2)
      }
      add(amount) {
        this.#state[1]((count) => count + amount)
      }
    }
    const [view, page] = await injectPlainly(new Counter(), (got) => `${got.count} ${got.double}`)
    view.double = 4
    view.add(1)
    await settle()
    expect(page.text()).toBe('3 6')
    expect(view).toBeInstanceOf(Counter)
  })

  test("in a kairo setup, sees the component's own providers", async () => {
    const View = withKairo(() => {
      provide(Name, 'own')
      const name = useInject(Name)
      return () => <p>{name}</p>
    })
    expect((await mount(() => <View />)).text()).toBe('own')
  })
})

describe('roots', () => {
  test('a global setup runs once for each app', async () => {
    let apps = 0
    const globalSetup = () => provide(Name, ++apps)
    const pages = [
      await mount(() => <Reader />, globalSetup),
      await mount(() => <Reader />, globalSetup),
    ]
    expect(pages.map((page) => page.text())).toEqual(['1', '2'])
  })

  test('apps that share a root share its state, and its effects run while any is mounted', async () => {
    const log = []
    const root = createKairo(() => (provide(Name, mutable('a')), logEffect(log, 'root')))
    const View = withKairo(() => {
      const [name] = inject(Name)
      return () => <p>{name.value}</p>
    })
    expect(log).toEqual([])
    const pages = [await mount(() => <View />, root), await mount(() => <View />, root)]
    root.run(() => inject(Name))[1]('b')
    await settle()
    expect(pages.map((page) => page.text())).toEqual(['b', 'b'])
    pages[0].unmount()
    expect(log).toEqual(['+root'])
    pages[1].unmount()
    await mount(() => <View />, root)
    expect(log).toEqual(['+root', '-root', '+root'])
  })

  test('run can provide and add effects while apps are mounted', async () => {
    const log = []
    const root = createKairo()
    const [shown, show] = signal(false)
    const page = await mount(() => <p>{shown() && <Reader />}</p>, root)
    root.run(() => (provide(Name, 'late'), logEffect(log, 'late')))
    show(true)
    await settle()
    expect([page.text(), log]).toEqual(['late', ['+late']])
  })

  test('dispose stops the effects once, and what toBehavior follows', async () => {
    const log = []
    const [count, setCount] = signal(0)
    const root = createKairo(() => logEffect(log, 'root'))
    const behavior = root.run(() => toBehavior(count))
    const page = await mount(() => <p />, root)
    setCount(1)
    await settle()
    root.dispose()
    page.unmount()
    setCount(2)
    await settle()
    expect([log, behavior.value]).toEqual([['+root', '-root'], 1])
    expect(() => root.run(() => {})).toThrow(/not a live kairo root/)
  })

  test('a nested KairoApp inherits, and may override', async () => {
    const Other = InjectToken.for('other')
    const Both = withKairo(() => {
      const text = `[${inject(Name)} ${inject(Other)}]`
      return () => <i>{text}</i>
    })
    const root = createKairo(() => provide(Name, 'shared'))
    const inner = vi.fn(() => provide(Name, 'inner'))
    const page = await mount(
      () => (
        <p>
          <KairoApp globalSetup={inner}>
            <Both />
          </KairoApp>
          <KairoApp root={root}>
            <Both />
          </KairoApp>
          <Both />
        </p>
      ),
      () => (provide(Name, 'outer'), provide(Other, 'other')),
    )
    expect(page.text()).toBe('[inner other][shared other][outer other]')
    expect(inner).toHaveBeenCalledOnce()
  })

  test('an app mounted inside root.run keeps its own context', async () => {
    const Plain = plain(() => {
      const name = useInject(Name)
      return () => <p>{name}</p>
    })
    const root = createKairo(() => provide(Name, 'root'))
    const page = await root.run(() =>
      mount(
        () => <Plain />,
        () => provide(Name, 'app'),
      ),
    )
    expect(page.text()).toBe('app')
  })
})
