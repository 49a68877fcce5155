import { Behavior } from 'kairo'
import { fail, failOnSecondCopy } from '../errors.ts'

/** `T`, or its value if it is a Behavior. */
export type Unwrapped<T> = T extends Behavior<infer Value> ? Value : T

/** Whether `value` is a Behavior. Throws for one that the bridge cannot see. */
export function isOwnBehavior(value: unknown): value is Behavior<unknown> {
  if (value instanceof Behavior) return true
  const lookalike = value as Partial<Behavior<unknown>> | undefined
  if (lookalike?.switch && lookalike.watch && lookalike.subscribe) failOnSecondCopy('This Behavior')
  return false
}

/** A function that reads the Behavior, or the one a getter returns. */
export function createReader<T>(source: Behavior<T> | (() => Behavior<T>)): () => T {
  if (typeof source === 'function') return () => expectBehavior(source()).value
  expectBehavior(source)
  return () => source.value
}

function expectBehavior<T>(value: Behavior<T>): Behavior<T> {
  if (isOwnBehavior(value)) return value
  fail('useBehavior() got something else than a Behavior. Pass the Behavior, not its .value.')
}
