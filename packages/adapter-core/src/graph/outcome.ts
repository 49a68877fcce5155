/** A thrown error, as a value. */
export class Failure {
  declare readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

export function capture<T>(fn: () => T): T | Failure {
  try {
    return fn()
  } catch (error) {
    return new Failure(error)
  }
}

export function unbox<T>(outcome: T | Failure): T {
  if (outcome instanceof Failure) throw outcome.error
  return outcome
}
