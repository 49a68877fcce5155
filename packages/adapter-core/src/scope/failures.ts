import type { TreeScope } from './tree-scope.ts'

// Errors wait here until the lifecycle step has finished, since a host may rethrow them.
const failures: [TreeScope | undefined, unknown][] = []

export function attempt<T>(scope: TreeScope, fn: () => T): T | undefined {
  try {
    return fn()
  } catch (error) {
    failures.push([scope, error])
  }
}

/** Hands each waiting error to its scope's host. Throws those that have none. */
export function reportFailures(): void {
  if (!failures.length) return
  let [scope, error] = failures.shift()!
  while (scope && !scope.onError) scope = scope.parentScope
  try {
    if (!scope) throw error
    scope.onError!(error)
  } finally {
    reportFailures()
  }
}
