import type { Scope } from './scope.ts'

/** A long walk leaves its answer at every so many scopes, which bounds the walks after it. */
const STRIDE = 16

let epoch = 0

/** Drops the remembered answers. Needed only when a scope provides after it has had children. */
export function forgetLookups(): void {
  epoch++
}

/** The nearest of `start` and its ancestors that provides `key`. */
export function findProvider(start: Scope | undefined, key: unknown): Scope | undefined {
  let scope = start
  let stops: Scope[] | undefined
  for (let steps = 0; scope && !scope.injections?.has(key); scope = scope.parentScope, steps++) {
    const { shortcuts } = scope
    if (shortcuts?.epoch === epoch && shortcuts.providers.has(key)) {
      scope = shortcuts.providers.get(key)
      break
    }
    if (steps % STRIDE === STRIDE - 1) (stops ??= []).push(scope)
  }
  for (const stop of stops ?? []) {
    if (stop.shortcuts?.epoch !== epoch) stop.shortcuts = { epoch, providers: new Map() }
    stop.shortcuts.providers.set(key, scope)
  }
  return scope
}
