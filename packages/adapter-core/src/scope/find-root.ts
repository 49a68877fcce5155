import { failOnSecondCopy } from '../errors.ts'
import { getCurrentScope } from '../host/current.ts'
import type { KairoRoot, KairoScope } from '../host/scope.ts'
import { shared } from '../host/shared.ts'
import { liveRoot, rootAt } from './root.ts'
import type { TreeScope } from './tree-scope.ts'

/** Where every copy of kairo can see the resolver. It serves only to explain a failure. */
const RESOLVER = Symbol.for('kairo.resolver')
const anyCopy = globalThis as { [RESOLVER]?: typeof shared.requestRoot }

/** The scope of a root. Throws for one that has ended. */
export function getRootScope(root: KairoRoot): KairoScope {
  return liveRoot(root).scope
}

/**
 * Where to look for a store: the running scope if it has a root, else the request's root, else a
 * browser's one live root. Anything more would be a guess.
 */
export function findRootedScope(): KairoScope | undefined {
  const current = getCurrentScope() as TreeScope | undefined
  // An adapter on the first API may have named a root, and done no more.
  if (current?.root && rootAt(current.root)) return current
  const request = shared.requestRoot?.()
  if (request) return getRootScope(request)
  if (anyCopy[RESOLVER]?.()) failOnSecondCopy('This store')
  const live = liveRoots()
  return live.length === 1 ? live[0] : undefined
}

/** The roots of this page that have not ended. A server lists none. */
export function liveRoots(): KairoScope[] {
  return [...shared.roots].filter((scope) => !scope.isDisposed())
}

/** Takes the page's other roots so far out of the choice, until the returned function is called. */
export function preferRoot(scope: KairoScope): () => void {
  const others = liveRoots().filter((other) => other !== scope)
  for (const other of others) shared.roots.delete(other)
  return () => {
    for (const other of others.splice(0)) if (!other.isDisposed()) shared.roots.add(other)
  }
}

/** Whether an integration supplies the root of each request. */
export const hasRequestRoots = (): boolean => !!shared.requestRoot

/** For an integration: names the function that gives the root of the request being handled. */
export function setRequestRootResolver(resolve: (() => KairoRoot | undefined) | undefined): void {
  shared.requestRoot = anyCopy[RESOLVER] = resolve
}
