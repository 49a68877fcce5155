import { type Action, type Cleanable, cleanUp, type TeardownLogic } from '../cleanup.ts'
import { EventStream } from '../stream/stream.ts'
import { CanceledError, CancellablePromise, type CancellablePromiseLike } from './promise.ts'

/** What a task can wait for. A function starts some work, and may return a way to abort it. */
export type TaskYieldable<T> =
  | EventStream<T>
  | PromiseLike<T>
  | ((resolve: Action<T>, reject: Action<any>) => Cleanable)

/** Anything that a task can `yield*`. */
export interface Runnable<T> {
  [Symbol.iterator](): Generator<TaskYieldable<any>, T, any>
}

/** A running task: await it, `yield*` it or cancel it. */
export interface Task<T> extends CancellablePromiseLike<T>, Promise<T>, Runnable<T> {
  then: Promise<T>['then']
}

type Step = () => IteratorResult<TaskYieldable<unknown>, any>

/**
 * Turns a generator function into one that starts a cancellable task.
 *
 * @example
 * const greet = task(function* (name: string) {
 *   yield* delay(500)
 *   return `Hello, ${name}`
 * })
 */
export function task<Args extends unknown[], T>(
  body: (...args: Args) => Runnable<T>,
): (...args: Args) => Task<T> {
  return (...args) =>
    new CancellablePromise((resolve, reject) => executeRunnable(body(...args), resolve, reject))
}

/** Starts `runnable` at once. The returned function throws a `CanceledError` into it. */
export function executeRunnable<T>(
  runnable: Runnable<T>,
  onSuccess: Action<T>,
  onFailure: Action<any>,
): TeardownLogic {
  const generator = runnable[Symbol.iterator]()
  let interrupt: (() => void) | undefined
  let cancelRequested = false
  let ended = false

  function end<V>(report: Action<V>, outcome: V): void {
    if (ended) return
    ended = true
    report(outcome)
  }

  // A loop, so that any number of waits can end synchronously.
  function drive(first: Step): void {
    for (let step: Step | undefined = first; step;) {
      interrupt = undefined
      let result
      try {
        result = step()
      } catch (error) {
        return end(onFailure, error)
      }
      if (result.done) return end(onSuccess, result.value)
      step = wait(result.value)
    }
    if (cancelRequested) cancel()
  }

  /** Waits for `yielded`. Returns the next step if that took no time. */
  function wait(yielded: TaskYieldable<unknown>): Step | undefined {
    let next: Step | undefined
    let suspended = false
    const proceed = (step: Step) => {
      if (next) return
      next = step
      if (suspended) drive(step)
    }
    const reject = (error: unknown) => proceed(() => generator.throw(error))
    try {
      interrupt = begin(yielded, (value) => proceed(() => generator.next(value)), reject)
    } catch (error) {
      reject(error)
    }
    suspended = true
    return next
  }

  function cancel(): void {
    if (ended) return
    // A task that cancels itself is interrupted at its next wait.
    cancelRequested = !interrupt
    if (!interrupt) return
    try {
      interrupt()
    } finally {
      ended = true
    }
  }

  drive(() => generator.next())
  return cancel
}

/** Starts waiting for `yielded`, and returns the function that interrupts the wait. */
function begin(
  yielded: TaskYieldable<unknown>,
  resolve: Action<unknown>,
  reject: Action<unknown>,
): () => void {
  let work: Cleanable
  if (typeof yielded === 'function') {
    work = yielded(resolve, reject)
  } else if (yielded instanceof EventStream) {
    let heard = false
    work = yielded.listen((event) => {
      heard = true
      cleanUp(work)
      resolve(event)
    })
    if (heard) work()
  } else if (typeof yielded?.then === 'function') {
    yielded.then(resolve, reject)
    if (yielded instanceof CancellablePromise) work = yielded
  } else {
    throw new TypeError(
      '[kairo] A task yielded something it cannot wait for. Write yield* in place of yield.',
    )
  }
  return () => {
    try {
      cleanUp(work)
    } finally {
      reject(new CanceledError())
    }
  }
}
