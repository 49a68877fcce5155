import {
  createKairo,
  InjectToken,
  KairoApp,
  Show,
  toBehavior,
  useBehavior,
  useInject,
  withKairo,
} from '#adapter'
import { Boundary, plain, signal } from '#driver'
import { effect, inject, mutable, provide, Scope } from 'kairo'
import { describe, expect, test } from 'vitest'
import { boom, logEffect, logged, mount, settle, unmountAll } from '../support/index.js'

/** Mounts `Broken` in an error boundary, beside a component that has to go on working. */
async function mountBroken(Broken, source) {
  const errors = []
  const log = []
  const [count, setCount] = mutable(0)
  const Neighbour = withKairo(() => (logEffect(log, 'neighbour'), () => <p>{count.value}</p>))
  const page = await mount(
    () => (
      <div>
        <Boundary onError={(error) => errors.push(error.message)}>
          <Broken />
        </Boundary>
        <Neighbour />
      </div>
    ),
    source,
  )
  return async function caught() {
    await settle()
    setCount(1)
    await settle()
    expect([page.text(), log]).toEqual(['failed1', ['+neighbour']])
    expect(() => Scope.current).toThrow(/Not inside a scope/)
    return errors[0]
  }
}

const errorOf = async (Broken, source) => (await mountBroken(Broken, source))()

describe("an error reaches the host's boundary and breaks nothing else", () => {
  test('from setup, whose effects never start', async () => {
    const log = []
    expect(await errorOf(withKairo(() => (logEffect(log, 'broken'), boom())))).toBe('boom')
    expect(log).toEqual([])
  })

  test('from a global setup', async () => {
    expect(await errorOf(plain(() => () => <KairoApp globalSetup={() => boom()} />))).toBe('boom')
  })

  test('from render', async () => {
    expect(await errorOf(withKairo(() => () => boom()))).toBe('boom')
  })

  test("from an effect, skipping none of the component's cleanups", async () => {
    const log = []
    const Broken = withKairo(
      () => (logEffect(log, 'a'), effect(boom), logEffect(log, 'b'), () => null),
    )
    expect(await errorOf(Broken)).toBe('boom')
    await unmountAll()
    expect(log).toEqual(['+a', '+b', '-b', '-a'])
  })

  test('from a derived value, on first read', async () => {
    const broken = mutable(0)[0]
      .map(() => boom())
      .map((n) => n)
    expect(await errorOf(withKairo(() => () => <p>{broken.value}</p>))).toBe('boom')
  })

  test('from a derived value, after a write, which itself succeeds', async () => {
    const [count, setCount] = mutable(0)
    const checked = count.map((n) => (n === 1 ? boom() : n))
    const caught = await mountBroken(withKairo(() => () => <p>{checked.value}</p>))
    setCount(1)
    expect(await caught()).toBe('boom')
    setCount(2)
    expect(checked.value).toBe(2)
  })

  test('from a useProp selector', async () => {
    const [count, setCount] = signal(0)
    const Child = withKairo((_, useProp) => (useProp((props) => props.count && boom()), () => null))
    const caught = await mountBroken(plain(() => () => <Child count={count()} />))
    setCount(1)
    expect(await caught()).toBe('boom')
  })
})

test('a cleanup that throws surfaces, and skips no other', async () => {
  const log = []
  const surfaced = []
  const [shown, setShown] = mutable(true)
  const Child = withKairo(
    () => (
      logEffect(log, 'a'),
      effect(() => () => surfaced.length || boom()),
      logEffect(log, 'b'),
      () => null
    ),
  )
  const Parent = withKairo(() => (logEffect(log, 'parent'), () => <Child />))
  const page = await mount(() => (
    <div>
      <Boundary onError={(error) => surfaced.push(error.message)}>
        <Show when={shown.value}>
          <Parent />
        </Show>
      </Boundary>
      <p>{`${shown.value}`}</p>
    </div>
  ))
  setShown(false)
  // Solid 2 throws a cleanup's error from its flush, past any boundary.
  await settle().catch((error) => surfaced.push(error.message))
  expect(surfaced).toEqual(['boom'])
  expect(log.slice(3)).toEqual(['-b', '-a', '-parent'])
  setShown(true)
  await settle()
  expect(page.find('p').textContent).toBe('true')
})

test("a root's cleanup that throws is thrown by dispose, or handed to its app", async () => {
  const root = createKairo(() => provide(InjectToken.for('x'), 1))
  const log = []
  const errors = []
  root.run(() => (logEffect(log, 'a'), effect(() => () => boom())))
  await mount(
    () => (
      <Boundary onError={(error) => errors.push(error.message)}>
        <KairoApp root={root} />
      </Boundary>
    ),
    null,
  )
  root.dispose()
  await settle()
  expect([errors, log, logged]).toEqual([['boom'], ['+a', '-a'], []])
})

describe('misuse names the cause and the fix', () => {
  const Cart = InjectToken.for('cart')

  test.each([
    ['inject', withKairo(() => inject(Cart))],
    ['useInject', plain(() => useInject(Cart))],
  ])('%s of a missing token, with a root and without', async (_, Broken) => {
    expect(await errorOf(Broken)).toBe(
      '[kairo] Nothing provides "cart". Call provide() for it in the global setup or a parent component, or pass { optional: true }.',
    )
    expect(await errorOf(Broken, null)).toMatch(/"cart".*no kairo root.*<KairoApp>.*kairoApp\(\)/)
  })

  test.each([[() => {}], [() => ({ count: 1 })], [async () => () => null]])(
    'a setup that returns no render function (%#)',
    async (setup) => {
      expect(await errorOf(withKairo(setup))).toMatch(
        /returned no render function\. Return \(\) => JSX/,
      )
    },
  )

  test('a hook outside a component', () => {
    expect(() => useInject(Cart)).toThrow(
      /useInject\(\) was called outside a component\. Call it in a setup/,
    )
    expect(() => toBehavior(() => 1)).toThrow(/toBehavior\(\) was called outside a component/)
  })

  test('an argument of the wrong kind', async () => {
    expect(() => useBehavior(1)).toThrow(/Pass the Behavior, not its \.value/)
    expect(() => toBehavior(1)).toThrow(/Pass a getter/)
    expect(await errorOf(withKairo((_, useProp) => useProp('name')))).toMatch(/takes a selector/)
    expect(await errorOf(plain(() => () => <KairoApp root={{}} />))).toMatch(
      /Make one with createKairo/,
    )
    expect(
      await errorOf(plain(() => () => <KairoApp root={createKairo()} globalSetup={() => {}} />)),
    ).toMatch(/both root and globalSetup/)
  })

  test('a Behavior from a second copy of kairo', async () => {
    const [foreign] = (await import('../../node_modules/kairo/kairo.esm.js?second-copy')).mutable(0)
    const message = /second copy of kairo\. Install one copy/
    expect(() => useBehavior(foreign)).toThrow(message)
    for (const value of [foreign, { foreign }]) {
      expect(
        await errorOf(
          plain(() => useInject(Cart)),
          () => provide(Cart, value),
        ),
      ).toMatch(message)
    }
  })
})

test('a second copy of adapter-core shares its roots and scopes with the first', async () => {
  const copy = await import('../../../adapter-core/dist/index.js?second-copy')
  const Name = InjectToken.for('name')
  const log = []
  const root = copy.createKairo(() => (provide(Name, 'shared'), logEffect(log, 'root')))
  const Plain = plain(() => {
    const name = copy.currentScope().run(() => inject(Name))
    return () => <p>{name}</p>
  })
  const page = await mount(() => <Plain />, root)
  expect(copy.createKairo).not.toBe(createKairo)
  expect([page.text(), log]).toEqual(['shared', ['+root']])
})
