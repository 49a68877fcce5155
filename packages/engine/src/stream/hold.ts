import type { Behavior } from '../behavior/behavior.ts'
import { mutable } from '../behavior/create.ts'
import { effect } from '../scope/scope.ts'
import type { EventStream } from './stream.ts'

/** Folds the events that arrive while the current scope's effects run. */
export function reduced<T, R>(
  events: EventStream<T>,
  fold: (total: R, event: T) => R,
  initial: R,
): Behavior<R> {
  const [total, setTotal] = mutable(initial)
  effect(() => events.listen((event) => setTotal((current) => fold(current, event))))
  return total
}

/** The latest event that arrived while the current scope's effects ran. */
export function held<T>(events: EventStream<T>, initial: T): Behavior<T> {
  return reduced(events, (_, event) => event, initial)
}
