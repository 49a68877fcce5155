import { collecting } from '../graph/evaluate.ts'
import { same } from '../graph/node.ts'
import { assertWritable, commit } from '../graph/write.ts'
import { Behavior, ComputationalBehavior } from './behavior.ts'

/** The value of a Behavior, or `T` itself. */
export type MaybeBehavior<T> = T extends Behavior<infer Value> ? Value : T

/** `T` with each Behavior property replaced by its value. */
export type ExtractBehaviorProperty<T> = T extends object
  ? { [K in keyof T]: MaybeBehavior<T[K]> }
  : T

/**
 * A Behavior and its setter. The setter calls a function with the current value, so store a
 * function as `set(() => fn)`.
 *
 * @example
 * const [count, setCount] = mutable(0)
 * setCount((n) => n + 1)
 */
export function mutable<T>(initial: T): [Behavior<T>, (next: T | ((current: T) => T)) => void] {
  const behavior = new Behavior(initial)
  return [behavior, (write<T>).bind(behavior)]
}

function write<T>(this: Behavior<T>, next: T | ((current: T) => T)): void {
  assertWritable(this)
  const value = typeof next === 'function' ? (next as (current: T) => T)(this.current) : next
  const before = this.current
  if (same(value, before)) return
  this.current = value
  commit(this, before)
}

/** A Behavior that never changes. */
export function constant<T>(value: T): Behavior<T> {
  return new Behavior(value)
}

/**
 * A cached Behavior derived from those that `derive` reads. `derive` gets its previous result,
 * which is `options.initial` at first. `options.static` is a hint that the engine has no use for.
 */
export function computed<T>(
  derive: (previous: T) => T,
  options?: { initial?: T; static?: boolean },
): Behavior<T> {
  return new ComputationalBehavior(derive, options?.initial)
}

/** One Behavior of the values of an array or a record of Behaviors. */
export function combined<
  Sources extends [] | readonly Behavior<any>[] | Record<string, Behavior<any>>,
>(sources: Sources): Behavior<ExtractBehaviorProperty<Sources>>
export function combined(sources: object): Behavior<unknown> {
  return computed(() =>
    Array.isArray(sources)
      ? sources.map((source) => source.value)
      : Object.fromEntries(Object.entries(sources).map(([key, source]) => [key, source.value])),
  )
}

/** An opaque handle on the derived value that is recording reads, or `null`. For adapters. */
export function __current_collecting(): object | null {
  return collecting ?? null
}
