/** A scope, as far as errors are concerned. */
export interface ErrorSource {
  /** Hands `error` to a host. Tells whether there was one to take it. */
  report(error: unknown): boolean
}

// Errors wait here until the lifecycle step has finished, since a host may rethrow them.
const failures: [ErrorSource, unknown][] = []

export function attempt<T>(source: ErrorSource, fn: () => T): T | undefined {
  try {
    return fn()
  } catch (error) {
    failures.push([source, error])
  }
}

/** Hands each waiting error to its scope's host. Throws those that have none. */
export function reportFailures(): void {
  if (!failures.length) return
  const [source, error] = failures.shift()!
  try {
    if (!source.report(error)) throw error
  } finally {
    reportFailures()
  }
}
