import { For, Show, withKairo } from '#adapter'
import { signal } from '#driver'
import fc from 'fast-check'
import { mutable } from 'kairo'
import { expect, test } from 'vitest'
import { logEffect, mount, settle } from '../support/index.js'

// Every node can be opened or shut, and shows any ordering of up to three children, three levels deep.
const ids = ['n', ...'abc'].flatMap((first, index) =>
  index ? [`n${first}`, ...[...'abc'].map((second) => `n${first}${second}`)] : first,
)
const parents = ids.filter((id) => id.length < 3)

const step = fc.oneof(
  fc.record({ kind: fc.constant('write'), id: fc.constantFrom(...ids), value: fc.nat(9) }),
  fc.record({ kind: fc.constant('prop'), value: fc.nat(9) }),
  fc.record({ kind: fc.constant('open'), id: fc.constantFrom(...parents), value: fc.boolean() }),
  fc.record({
    kind: fc.constant('list'),
    id: fc.constantFrom(...parents),
    value: fc.shuffledSubarray([...'abc']),
  }),
)

const initial = (id) => ({ write: 0, open: true, list: id.length < 3 ? ['a', 'b'] : [] })

function createModel() {
  const nodes = Object.fromEntries(ids.map((id) => [id, initial(id)]))
  let prop = 0
  let running = []
  const childrenOf = (id) => (nodes[id].open ? nodes[id].list.map((letter) => id + letter) : [])
  const visible = (id) => [id, ...childrenOf(id).flatMap(visible)]
  const text = (id, inherited) => {
    const sum = inherited + nodes[id].write
    return `(${id}:${inherited}:${sum}${childrenOf(id)
      .map((child) => text(child, sum))
      .join('')})`
  }
  return {
    text: () => text('n', prop),
    apply: ({ kind, id, value }) => (kind === 'prop' ? (prop = value) : (nodes[id][kind] = value)),
    effects(now = visible('n')) {
      const stopped = running.filter((id) => !now.includes(id)).reverse()
      const started = now.filter((id) => !running.includes(id))
      running = [...running.filter((id) => now.includes(id)), ...started]
      return [...stopped.map((id) => `-${id}`), ...started.map((id) => `+${id}`)]
    },
  }
}

test('under random writes, prop changes, mounts and unmounts, the DOM and the effects match a plain model', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30 }), async (steps) => {
      const log = []
      const model = createModel()
      const [prop, setProp] = signal(0)
      const cells = Object.fromEntries(
        ids.map((id) => [
          id,
          Object.fromEntries(
            Object.entries(initial(id)).map(([kind, value]) => [kind, mutable(value)]),
          ),
        ]),
      )
      const Node = withKairo(({ id }, useProp) => {
        const {
          write: [own],
          open: [open],
          list: [list],
        } = cells[id]
        const sum = useProp((props) => props.inherited).switch((inherited) =>
          own.map((n) => n + inherited),
        )
        logEffect(log, id)
        return (props) => (
          <div>
            ({id}:{props.inherited}:{sum.value}
            <Show when={open.value}>
              <For each={list.value}>
                {(letter) => <Node id={id + letter} inherited={sum.value} />}
              </For>
            </Show>
            )
          </div>
        )
      })

      const page = await mount(() => <Node id="n" inherited={prop()} />)
      try {
        expect([page.text(), log.splice(0)]).toEqual([model.text(), model.effects()])
        for (const next of steps) {
          model.apply(next)
          if (next.kind === 'prop') setProp(next.value)
          else cells[next.id][next.kind][1](next.value)
          await settle()
          expect([page.text(), log.splice(0)]).toEqual([model.text(), model.effects()])
        }
      } finally {
        page.unmount()
      }
      expect(log).toEqual(model.effects([]))
    }),
    { seed: 20261218, numRuns: 60 },
  )
})
