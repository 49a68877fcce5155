import { Behavior, mutable } from 'kairo'
import { fail, failOutsideComponent } from '../errors.ts'
import type { Host } from '../host.ts'
import { enteredScope } from '../scope/current.ts'

/** `T`, or its value if it is a Behavior. */
export type Unwrapped<T> = T extends Behavior<infer Value> ? Value : T

/** Whether `value` is a Behavior. Throws for one that the bridge cannot see. */
export function isOwnBehavior(value: unknown): value is Behavior<unknown> {
  if (value instanceof Behavior) return true
  const lookalike = value as Partial<Behavior<unknown>> | undefined
  if (lookalike?.switch && lookalike.watch && lookalike.subscribe) {
    fail(
      'This Behavior comes from a second copy of kairo. Install one copy, and load it with import, never require.',
    )
  }
  return false
}

/** The body of `useBehavior`: a function that reads the Behavior, or the one a getter returns. */
export function createReader<T>(source: Behavior<T> | (() => Behavior<T>)): () => T {
  if (typeof source === 'function') return () => expectBehavior(source()).value
  expectBehavior(source)
  return () => source.value
}

function expectBehavior<T>(value: Behavior<T>): Behavior<T> {
  if (isOwnBehavior(value)) return value
  fail('useBehavior() got something else than a Behavior. Pass the Behavior, not its .value.')
}

/** The body of `toBehavior`: host state as a Behavior, followed until its scope or owner ends. */
export function followHost<T>(host: Host, read: () => T): Behavior<T> {
  if (typeof read !== 'function') {
    fail(
      'toBehavior() got a plain value, which cannot change. Pass a getter: toBehavior(() => value).',
    )
  }
  const scope = enteredScope()
  if (!scope && !host.owner()) failOutsideComponent('toBehavior')
  const follow = () => {
    const [behavior, set] = mutable(host.untrack(read))
    host.watch(read, (value) => set(() => value), true)
    return behavior
  }
  return scope && !scope.isComponent ? host.isolate(scope, follow) : follow()
}
