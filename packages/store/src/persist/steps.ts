/** Work that yields what it would otherwise await. */
export type Steps<Result = void> = Generator<unknown, Result, any>

/** Runs `steps` as an async function would, but waits only for real promises, so Web Storage stays synchronous. */
export function runSteps(steps: Steps<unknown>, result = steps.next()): void {
  while (!result.done) {
    const value = result.value as Partial<PromiseLike<unknown>> | undefined
    if (typeof value?.then === 'function') {
      value.then(
        (resolved) => runSteps(steps, steps.next(resolved)),
        (error) => runSteps(steps, steps.throw(error)),
      )
      return
    }
    result = steps.next(value)
  }
}

/** The outcome of `steps`, as a promise. */
export function promiseOf<Result>(steps: Steps<Result>): Promise<Result> {
  return new Promise((resolve, reject) =>
    runSteps(
      (function* () {
        try {
          resolve(yield* steps)
        } catch (error) {
          reject(error)
        }
      })(),
    ),
  )
}
