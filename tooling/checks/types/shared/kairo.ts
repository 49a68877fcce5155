import {
  type Behavior,
  combined,
  computed,
  delay,
  inject,
  mutable,
  provide,
  stream,
  task,
  Token,
} from 'kairo'
import { expectTypeOf } from 'vitest'

const [count, setCount] = mutable(0)
expectTypeOf(count).toEqualTypeOf<Behavior<number>>()
expectTypeOf(computed(() => `${count.value}`).value).toEqualTypeOf<string>()
expectTypeOf(combined({ count }).value).toEqualTypeOf<{ count: number }>()
expectTypeOf(combined([count, count.map(String)]).value).toEqualTypeOf<[number, string]>()
// @ts-expect-error
setCount('one')
// @ts-expect-error
count.value = 1

const Name = Token.for<string>('name')
expectTypeOf(inject(Name)).toEqualTypeOf<string>()
expectTypeOf(inject(Name, { optional: true })).toEqualTypeOf<string | undefined>()
// @ts-expect-error
provide(Name, 1)

const [keys] = stream<string>()
const nextKey = task(function* (ms: number) {
  yield* delay(ms)
  return yield* keys
})
expectTypeOf(await nextKey(1)).toEqualTypeOf<string>()
