import {
  For,
  InjectToken,
  KairoApp,
  Portal,
  Show,
  toBehavior,
  useInject,
  withKairo,
} from '@kairo/vue'
import { type Behavior, mutable } from 'kairo'
import { expectTypeOf } from 'vitest'

const Greeting = withKairo<{ name: string; onWave?(times: number): void }>((props, useProp) => {
  expectTypeOf(props.name).toEqualTypeOf<string>()
  expectTypeOf(useProp(({ name }) => name.length)).toEqualTypeOf<Behavior<number>>()
  return (live) => <p title={live.name}>{live.children}</p>
})

const Inferred = withKairo((props: { size: number }) => () => <p>{props.size}</p>)

export const accepted = [
  <Greeting name="a" onWave={(times) => expectTypeOf(times).toEqualTypeOf<number>()}>
    hello
  </Greeting>,
  <Inferred size={1} />,
  <For each={[{ id: 1 }]} fallback={<p />}>
    {(item, index) => <p>{item.id.toFixed(index())}</p>}
  </For>,
  <Show when={'' as string | null}>{(text) => <p>{text().length}</p>}</Show>,
  <Portal mount={document.body}>
    <p />
  </Portal>,
  <input
    onKeydown={(event) => event.key}
    onPointermove={(event) => event.clientX}
    onDblclick={() => {}}
  />,
  <label for="a" tabindex={0} style={{ 'font-size': '2px' }} />,
]

export const refused = [
  // @ts-expect-error
  <Greeting />,
  // @ts-expect-error
  <Inferred size="1" />,
  // @ts-expect-error
  <KairoApp root={1} />,
  // @ts-expect-error
  <For each={[1]}>{(item) => item.length}</For>,
]

// @ts-expect-error
withKairo(() => 'no render function')

const Counter = () => ({ count: mutable(0)[0], add: (step: number) => step })
expectTypeOf(useInject(Counter).count).toEqualTypeOf<number>()
expectTypeOf(useInject(Counter).add).toEqualTypeOf<(step: number) => number>()
// @ts-expect-error
useInject(Counter).count = 1

const When: InjectToken<Date> = InjectToken.for<Date>('when')
expectTypeOf(useInject(When)).toEqualTypeOf<Date>()
expectTypeOf(useInject(When, { optional: true })).toEqualTypeOf<Date | undefined>()
expectTypeOf(toBehavior(() => 1)).toEqualTypeOf<Behavior<number>>()
