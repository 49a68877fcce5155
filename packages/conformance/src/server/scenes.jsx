// Each scene is built twice: for the server, and for the client that hydrates it.

import {
  createKairo,
  For,
  InjectToken,
  KairoApp,
  Portal,
  Show,
  toBehavior,
  useInject,
  withKairo,
} from '#adapter'
import { Deferred, pending, plain, Suspense } from '#driver'
import { configureStores, defineStore } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { effect, inject, mutable, provide } from 'kairo'

/** What ran, on this side. */
export const counts = { effects: 0, cleanups: 0, derived: 0, subscribers: 0 }
export const [longLived, setLongLived] = mutable(0)
export const lookups = []

const Request = InjectToken.for('request')
const countEffect = () => effect(() => (counts.effects++, () => counts.cleanups++))

export const useProfile = defineStore('profile', {
  state: () => ({ name: '', theme: 'dark', extra: null }),
  getters: { loud: (profile) => profile.name.toUpperCase() },
  persist: { pick: ['theme'] },
})

const Counter = withKairo((_, useProp) => {
  const [count, setCount] = mutable(0)
  const step = useProp((props) => props.step)
  const total = longLived.map((base) => (counts.derived++, base + count.value))
  const followed = toBehavior(() => total.value)
  countEffect()
  return () => (
    <button onClick={() => setCount(count.value + step.value)}>
      {total.value}/{followed.value}
    </button>
  )
})

const Card = withKairo(() => {
  // Registered on one side only, as browser-only effects are.
  if (typeof window !== 'undefined') effect(() => {})
  return (props) => (
    <section title={props.children ? 'full' : 'empty'}>
      {props.title}
      {props.children}
    </section>
  )
})

const Guard = withKairo(() => (props) => (
  <Show when={props.open} fallback="shut">
    {props.children}
  </Show>
))

const Who = plain(() => {
  const request = useInject(Request)
  const profile = useProfile()
  profile.$subscribe(() => counts.subscribers++)
  return () => (
    <p>
      {request.name}|{profile.loud}|{profile.theme}
    </p>
  )
})

const Tip = withKairo((_, useProp) => {
  const text = useProp((props) => props.text).map((tip) => tip.toUpperCase())
  return () => <i title={text.value} />
})

const LateTip = plain(() => {
  const text = pending(useInject(Request).gate, 'late')
  return () => <Tip text={text()} />
})

const Page = withKairo(() => {
  const { name, gate } = inject(Request)
  const [items, setItems] = mutable(['a', 'b'])
  const until = () =>
    gate().then(() => {
      try {
        lookups.push([name.value, useProfile().name])
      } catch {
        lookups.push([name.value, 'error'])
      }
    })
  countEffect()
  return (props) => (
    <main>
      <Card title={<b>title</b>}>
        <Who />
        <Counter step={1} />
      </Card>
      <Guard open={items.value.length > 1}>
        <ul>
          <For each={items.value}>
            {(item, index) => (
              <li>
                {index()}
                {item}
              </li>
            )}
          </For>
        </ul>
      </Guard>
      <a onClick={() => setItems(['a'])} />
      <Portal>
        <dialog>portal</dialog>
      </Portal>
      <Show when={props.waits}>
        <Suspense fallback="loading">
          <LateTip />
          <Deferred until={until}>
            <Who />
            <Counter step={2} />
          </Deferred>
        </Suspense>
      </Show>
    </main>
  )
})

export function createScene({ name, waits, state, extra, gate = async () => {} }) {
  const root = createKairo(() => {
    configureStores({ state, plugins: [persistence()] })
    provide(Request, { name: mutable(name)[0], gate })
    countEffect()
  })
  if (!state) useProfile(root).$patch({ name, extra })
  return {
    root,
    view: () => (
      <KairoApp root={root}>
        <Page waits={waits} />
      </KairoApp>
    ),
  }
}
