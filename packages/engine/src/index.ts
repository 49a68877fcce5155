export { Behavior, ComputationalBehavior, isBehavior } from './behavior/behavior.ts'
export {
  type MutableMap,
  type MutableSet,
  mutArray,
  mutMap,
  mutSet,
} from './behavior/collections.ts'
export {
  __current_collecting,
  combined,
  computed,
  constant,
  type ExtractBehaviorProperty,
  type MaybeBehavior,
  mutable,
  mutable as mut,
} from './behavior/create.ts'
export { lazy } from './behavior/lazy.ts'
export { read, suspended, tryRead } from './behavior/suspended.ts'
export type { Action, Cleanable, Disposable, TeardownLogic, Unsubscribable } from './cleanup.ts'
export { untrack } from './graph/evaluate.ts'
export { action, transaction } from './graph/write.ts'
export * from './observable.ts'
export { effect, inject, provide, Scope } from './scope/scope.ts'
export { type Factory, type Provider, Token, Token as InjectToken } from './scope/token.ts'
export * from './stream/hold.ts'
export * from './stream/schedulers.ts'
export * from './stream/stream.ts'
export * from './task/channel.ts'
export * from './task/combinators.ts'
export * from './task/promise.ts'
export * from './task/runnable.ts'
export * from './task/semaphore.ts'
export * from './task/time.ts'
