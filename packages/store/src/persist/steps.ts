/** Work that yields what it would otherwise await. */
export type Steps = Generator<unknown, void, any>

/** Runs `steps` as an async function would, but waits only for real promises, so Web Storage stays synchronous. */
export function runSteps(steps: Steps, result = steps.next()): void {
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
