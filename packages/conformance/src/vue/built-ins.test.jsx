import { For, setupKairo, Show, withKairo } from '#adapter'
import { Boundary } from '#driver'
import { inject, mutable, provide } from 'kairo'
import { describe, expect, test } from 'vitest'
import { KeepAlive, ref, Suspense, Teleport, Transition, TransitionGroup } from 'vue'
import { boom, deferred, logEffect, mount, nextTask, settle } from '../support/index.js'
import { Counter } from './sfc/services.js'

describe('KeepAlive', () => {
  async function cachedTree() {
    const log = []
    const [count, setCount] = mutable(0)
    const [names, setNames] = mutable(['a', 'b'])
    const Leaf = withKairo(({ name }) => (logEffect(log, name), () => <i>{name}</i>))
    const Cached = withKairo(() => {
      const double = count.map((n) => n * 2)
      logEffect(log, 'cached')
      return () => (
        <p>
          {double.value}
          <For each={names.value}>{(name) => <Leaf name={name} />}</For>
        </p>
      )
    })
    const shown = ref(true)
    const page = await mount(() => (
      <KeepAlive>{shown.value ? <Cached /> : <Leaf name="other" />}</KeepAlive>
    ))
    const show = (value) => ((shown.value = value), settle())
    return { page, show, setCount, setNames, take: () => log.splice(0).join(' ') }
  }

  test("stops a cached component's effects, and restarts them in order with current values", async () => {
    const { page, show, setCount, take } = await cachedTree()
    expect(take()).toBe('+cached +a +b')
    await show(false)
    expect(take()).toBe('-b -a -cached +other')
    setCount(2)
    await show(true)
    expect([page.text(), take()]).toEqual(['4ab', '-other +cached +a +b'])
  })

  test('a component that mounts inside a cached one waits for its return', async () => {
    const { show, setNames, take } = await cachedTree()
    await show(false)
    take()
    setNames(['b', 'c'])
    await settle()
    expect(take()).toBe('')
    await show(true)
    expect(take()).toBe('-other +cached +b +c')
  })

  test('unmounting cleans a cached component up no second time', async () => {
    const { page, show, take } = await cachedTree()
    await show(false)
    take()
    page.unmount()
    expect(take()).toBe('-other')
  })
})

describe('Suspense', () => {
  async function suspend(finish) {
    const log = []
    const errors = []
    const gate = deferred()
    const [count, setCount] = mutable(0)
    const label = ref('a')
    const Async = {
      props: ['label'],
      setup: setupKairo(async (_, useProp) => {
        const live = useProp((props) => props.label)
        logEffect(log, 'async')
        setCount(1)
        await gate.promise
        finish()
        setCount(count.value + 1)
        return { count, live }
      }),
      render: (self) => (
        <p>
          {self.live}
          {self.count}
        </p>
      ),
    }
    const page = await mount(() => (
      <Boundary onError={(error) => errors.push(error.message)}>
        <Suspense
          v-slots={{ default: () => <Async label={label.value} />, fallback: () => <i>loading</i> }}
        />
      </Boundary>
    ))
    label.value = 'b'
    await settle()
    expect([page.text(), log]).toEqual(['loading', []])
    gate.resolve()
    await nextTask()
    return { page, log, errors }
  }

  test('an async setupKairo sees every write, and starts its effects on mount', async () => {
    const { page, log } = await suspend(() => {})
    expect([page.text(), log]).toEqual(['b2', ['+async']])
  })

  test('one that rejects starts none', async () => {
    const { errors, log } = await suspend(boom)
    expect([errors, log]).toEqual([['boom'], []])
  })
})

test('Teleport keeps the scope', async () => {
  const Inner = withKairo(() => {
    const { count } = inject(Counter)
    return () => <mark>{count.value}</mark>
  })
  const Outer = withKairo(
    () => (
      provide(Counter).increment(),
      () => (
        <Teleport to="body">
          <Inner />
        </Teleport>
      )
    ),
  )
  await mount(() => <Outer />)
  expect(document.querySelector('body > mark').textContent).toBe('1')
})

test('Transition animates a kairo component, through Show too', async () => {
  const log = []
  const [shown, setShown] = mutable(true)
  const Box = withKairo(() => (logEffect(log, 'box'), () => <p>box</p>))
  let finishLeaving
  const page = await mount(() => (
    <Transition css={false} onLeave={(_, done) => (finishLeaving = done)}>
      <Show when={shown.value}>
        <Box />
      </Show>
    </Transition>
  ))
  setShown(false)
  await settle()
  expect([page.text(), log]).toEqual(['box', ['+box', '-box']])
  finishLeaving()
  expect(page.text()).toBe('')
})

describe("in place of For and Show, Vue's transitions take plain JSX", () => {
  test('TransitionGroup animates a keyed .map()', async () => {
    const [ids, setIds] = mutable([1])
    const entered = []
    const List = withKairo(() => () => (
      <TransitionGroup tag="ul" css={false} onEnter={(row, done) => (entered.push(row.id), done())}>
        {ids.value.map((id) => (
          <li key={id} id={id} />
        ))}
      </TransitionGroup>
    ))
    await mount(() => <List />)
    setIds([1, 2])
    await settle()
    expect(entered).toEqual(['2'])
  })

  test('mode="out-in" waits between the keyed arms of a condition', async () => {
    const [on, setOn] = mutable(true)
    let finish
    const Swap = withKairo(() => () => (
      <Transition mode="out-in" css={false} onLeave={(_, done) => (finish = done)}>
        {on.value ? <p key="on">on</p> : <p key="off">off</p>}
      </Transition>
    ))
    const page = await mount(() => <Swap />)
    setOn(false)
    await settle()
    const leaving = page.text()
    finish()
    await settle()
    expect([leaving, page.text()]).toEqual(['on', 'off'])
  })
})
