import type { Scope } from './scope.ts'

export let currentScope: Scope | undefined

/** Makes `scope` the current one, and returns the one that was. */
export function swapScope(scope: Scope | undefined): Scope | undefined {
  const outer = currentScope
  currentScope = scope
  return outer
}
