import { InjectToken, useBehavior, useInject } from '@kairo/solid'
import { type Behavior, constant } from 'kairo'
import { expectTypeOf } from 'vitest'

expectTypeOf(useBehavior(() => constant(1))).toEqualTypeOf<() => number>()
expectTypeOf(useInject(InjectToken.for<Behavior<string>>('name'))).toEqualTypeOf<() => string>()
