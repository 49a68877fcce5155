import { getCurrentScope } from '../host/current.ts'
import type { Host } from '../host/host.ts'
import type { App, AppScope, ComponentScope, KairoRoot } from '../host/scope.ts'
import { shared } from '../host/shared.ts'
import { joinRoot } from '../scope/apps.ts'
import { TreeScope } from '../scope/tree-scope.ts'
import type { Adapter } from './create-adapter.ts'

export interface AppOptions extends App {
  root?: KairoRoot | undefined
  /** Only checked against `root`. The adapter runs it, in the scope that it gets. */
  globalSetup?: unknown
  /** For an app that is no component. It has no outer scope, and this takes its errors. */
  onError?(error: unknown): void
}

/** Makes the scope of the running component. */
export function createComponentScope({ host }: Adapter): ComponentScope {
  return new TreeScope(parentOfComponent(host), true, host)
}

/** Makes the scope of an app, and gives it its root. */
export function createAppScope({ host }: Adapter, options: AppOptions): AppScope {
  const { root, globalSetup, onError } = options
  const scope = new TreeScope(onError ? undefined : parentOfComponent(host), true, host)
  scope.onError = onError
  joinRoot(scope, options, root, globalSetup)
  return scope
}

/** The scope in context, or one below it whose setup is running, and is not in context yet. */
function parentOfComponent(host: Host): TreeScope | undefined {
  const inContext = host.scope() as TreeScope | undefined
  const current = (shared.frame && getCurrentScope()) as TreeScope | undefined
  return current?.isComponent && current.parentScope === inContext ? current : inContext
}
