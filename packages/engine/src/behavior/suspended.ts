import { collecting, refresh, untrack } from '../graph/evaluate.ts'
import { clock, type Derived, isDerived, type Source } from '../graph/node.ts'
import { CancellablePromise } from '../task/promise.ts'
import { executeRunnable, type Runnable } from '../task/runnable.ts'
import { type Behavior, ComputationalBehavior } from './behavior.ts'
import { mutable } from './create.ts'

/** Thrown to end a run early, with the value to show if it is not the usual fallback. */
class Suspension {
  constructor(readonly fallback?: [unknown]) {}
}

/** One run of a suspended value. It runs again from the top each time a `read` settles. */
class Attempt<T> extends ComputationalBehavior<{ value: T; waiting: boolean }> {
  /** The outcome of each `read` so far, replayed for as long as no input changes. */
  private outcomes: (() => unknown)[] = []
  private position = 0
  private ranAt = 0
  private cancel: (() => void) | undefined
  private readonly progress = mutable(0)

  constructor(derive: (previous: T) => T, fallback: T) {
    super((previous) => {
      this.prepare()
      try {
        return { value: derive(previous?.value), waiting: false }
      } catch (thrown) {
        if (!(thrown instanceof Suspension)) throw thrown
        return { value: thrown.fallback ? (thrown.fallback[0] as T) : fallback, waiting: true }
      } finally {
        this.ranAt = clock.now
      }
    })
  }

  read<R>(runnable: Runnable<R>): R {
    const position = this.position++
    if (!this.outcomes[position]) this.start(runnable, position)
    // The result is known, so a task that this run has started anew is of no use.
    else if (runnable instanceof CancellablePromise) untrack(runnable.cancel)
    const outcome = this.outcomes[position]
    if (outcome) return outcome() as R
    void this.progress[0].value
    throw new Suspension()
  }

  private start(runnable: Runnable<unknown>, position: number): void {
    let wanted = true
    let started = false
    const settle = (outcome: () => unknown) => {
      if (!wanted) return
      this.outcomes[position] = outcome
      if (started) this.progress[1]((count) => count + 1)
    }
    const fail = (error: unknown) =>
      settle(() => {
        throw error
      })
    const cancel = untrack(() => executeRunnable(runnable, (value) => settle(() => value), fail))
    started = true
    this.cancel = () => {
      wanted = false
      cancel()
    }
  }

  private prepare(): void {
    if (this.cancel) untrack(this.cancel)
    this.cancel = undefined
    this.position = 0
    if (changedSince(this, this.ranAt, this.progress[0])) this.outcomes = []
  }
}

function changedSince(node: Derived, time: number, except: Source): boolean {
  for (let link = node.deps; link; link = link.nextDep) {
    if (isDerived(link.dep)) refresh(link.dep)
    if (link.dep !== except && (link.dep as Source).changedAt > time) return true
  }
  return false
}

class Suspended<T> extends ComputationalBehavior<T> {
  constructor(private readonly attempt: Attempt<T>) {
    super(() => attempt.value.value)
  }

  override get value(): T {
    if (collecting instanceof Attempt && this.attempt.value.waiting) throw new Suspension()
    return super.value
  }
}

/**
 * A derived value that may wait for tasks with `read`. It is `fallback` while it waits, and a
 * change of its inputs cancels the wait.
 *
 * @example
 * const user = suspended(() => read(loadUser(id.value)), undefined)
 */
export function suspended<T, F = T>(derive: (previous: T | F) => T, fallback: F): Behavior<T | F> {
  return new Suspended(new Attempt<T | F>(derive, fallback))
}

/** The result of `runnable`, inside `suspended`. */
export function read<T>(runnable: Runnable<T>): T {
  if (collecting instanceof Attempt) return collecting.read(runnable)
  throw new Error(
    '[kairo] read() was called outside suspended(). Wrap the code that calls it in suspended().',
  )
}

/** Like `read`, but the suspended value is `fallback` while waiting and `onError(error)` on failure. */
export function tryRead<T>(
  runnable: Runnable<T>,
  fallback: unknown,
  onError: (error: any) => unknown,
): T {
  try {
    return read(runnable)
  } catch (thrown) {
    if (!(collecting instanceof Attempt)) throw thrown
    throw new Suspension([thrown instanceof Suspension ? fallback : onError(thrown)])
  }
}
