// The first API for adapters, on top of the present one. New code uses `createAdapter`.

import { __current_collecting, type Behavior, mutable } from 'kairo'
import { injectBound, type InjectKey } from './adapter/inject.ts'
import { type Setup, setUpComponent } from './adapter/props.ts'
import { behaviorOf } from './adapter/to-behavior.ts'
import { addHost } from './bridge/install.ts'
import { graph } from './graph/index.ts'
import { getCurrentScope, getEnteredScope } from './host/current.ts'
import type * as current from './host/host.ts'
import type { KairoRoot } from './host/scope.ts'
import { joinRoot } from './scope/apps.ts'
import type { InjectOptions } from './scope/providers.ts'
import { liveRoot, rootAt } from './scope/root.ts'
import { flushScopes, queueStart } from './scope/schedule.ts'
import { TreeScope } from './scope/tree-scope.ts'

export { createReader } from './bridge/behaviors.ts'
export { asGetter as exact, batch as exactBatch } from './bridge/stores.ts'
export {
  flushScopes as settle,
  queueStart as arrive,
  queueStop as leave,
} from './scope/schedule.ts'
export { TreeScope }

declare module './scope/tree-scope.ts' {
  interface TreeScope {
    /** @deprecated For an app and its root: resolves once the parts that hydrate late have done so. */
    whenHydrated?: (() => Promise<void>) | undefined
    /** @deprecated Use `getRoot()`. */
    handle?: KairoRoot
  }
}

/** @deprecated Implement `HostSignal`. */
export interface Signal {
  track(): boolean
  trigger: () => void
  release?: (() => void) | undefined
}

/** @deprecated Implement `AdapterHost`. */
export interface Host {
  isReading(): boolean
  createSignal(derived: boolean): Signal
  untrack<T>(read: () => T): T
  watch<T>(read: () => T, callback: (value: T) => void, eager?: boolean): void
  owner(): unknown
  scope(): TreeScope | undefined
  onCleanup(cleanup: () => void): void
  isolate<T>(scope: TreeScope, setup: () => T): T
  isHydrating(): boolean
}

/** Such a host can make an owner only for one call, so each gets a scope that ends with this. */
type CallOwner = current.Owner & { scope: TreeScope; used?: boolean }

function upgrade(host: Host): current.Host<CallOwner> {
  const run = <T>(owner: CallOwner | undefined, fn: () => T): T => {
    if (!owner || owner.used) return host.untrack(fn)
    owner.used = true
    return host.isolate(owner.scope, fn)
  }
  return {
    // Such a host may answer by subscribing its next signal, so that one is thrown away.
    isReading: () => !__current_collecting() && host.isReading() && !!host.createSignal(false),
    createSignal: (derived) => upgradeSignal(host.createSignal(!!derived), derived),
    batch: (triggerAll) => graph.transaction(triggerAll),
    untrack: (read) => host.untrack(read),
    record: (read) => read(),
    watch(read, callback, eager) {
      const scope = enteredScope()
      const watch = () => host.watch(read, callback, eager)
      if (scope && !scope.isComponent) host.isolate(scope, watch)
      else watch()
    },
    createOwner() {
      const scope = new TreeScope(undefined, false)
      return { scope, dispose: () => scope.dispose() }
    },
    run,
    owner: () => host.owner(),
    onCleanup: (cleanup) => host.onCleanup(cleanup),
    scope: () => host.scope(),
    afterUpdate: (fn) => queueMicrotask(fn),
    reportError() {},
    isHydrating: () => host.isHydrating(),
  }
}

function upgradeSignal(signal: Signal, derived?: current.DerivedSource): current.Signal {
  if (!derived) return signal
  let seen: number
  return {
    track() {
      if (!signal.track() || signal.release) return
      seen = derived.version()
      signal.release = () => {
        signal.release = undefined
        derived.release()
      }
    },
    trigger() {
      if (signal.release && seen !== (seen = derived.version())) signal.trigger()
    },
  }
}

const upgraded = /* @__PURE__ */ new WeakMap<Host, current.Host<any>>()
const hostOf = (host: Host) => upgraded.get(host) ?? upgraded.set(host, upgrade(host)).get(host)!

/** @deprecated Use `createAdapter`. */
export const registerHost = (host: Host): void => addHost(hostOf(host))

/** @deprecated Use `behaviorOf`. */
export const followHost = <T>(host: Host, read: () => T): Behavior<T> =>
  behaviorOf({ host: hostOf(host) }, read)

/** @deprecated Use `setUpComponent`. */
export const runSetup = <Props extends object, Result, Context>(
  host: Host,
  scope: TreeScope,
  props: Props,
  setup: Setup<Props, Result, Context>,
  context: Context,
): Result => setUpComponent({ host: hostOf(host) }, scope, props, setup, context)

/** @deprecated Use `injectBound`. */
export const injectForHost = (
  host: Host,
  key: InjectKey<unknown>,
  options: InjectOptions | undefined,
  fromBehavior: (behavior: Behavior<unknown>) => unknown,
  fromView?: (view: object) => object,
): unknown => injectBound({ host: hostOf(host), view: fromView }, key, options, fromBehavior)

/** @deprecated Use `createAppScope`. */
export function setUpApp(
  app: TreeScope,
  root: KairoRoot | undefined,
  globalSetup: (() => unknown) | undefined,
): void {
  joinRoot(app, { hydration: () => undefined }, root, globalSetup)
  app.root!.whenHydrated ??= () => app.whenHydrated?.() ?? Promise.resolve()
  if (globalSetup) app.setUp(globalSetup)
}

/** @deprecated Use `getCurrentScope`. */
export const currentScope = getCurrentScope as () => TreeScope | undefined

/** @deprecated Use `getEnteredScope`. */
export const enteredScope = getEnteredScope as () => TreeScope | undefined

/** @deprecated Use `getRootScope`. */
export const scopeOfRoot = (root: KairoRoot): TreeScope => liveRoot(root).scope

/** @deprecated Use `scope.getRoot()`. */
export function rootOf(scope: TreeScope): KairoRoot {
  return (scope.handle ??= rootAt((scope.root ??= scope)).handle)
}

/** @deprecated Use `scope.isolate(setup)`. */
export const isolate = <T>(scope: TreeScope, setup: () => T): T => scope.isolate(setup)

/** @deprecated Use `scope.mount(true)`. */
export function startNow(scope: TreeScope): void {
  queueStart(scope)
  flushScopes()
}

/** @deprecated kairo's `untrack`, safe against a throw. */
export const untracked = <T>(fn: () => T): T => graph.untrack(fn)

/** @deprecated Returns a function for a watcher to call, which calls `fn` after the other watchers. */
export function afterWatchers(fn: () => void): () => void {
  const [turn, setTurn] = mutable(0)
  let turns = 0
  turn.watch(() => {
    try {
      // On 0.4.0 the newest watcher is first, and the end of a transaction runs the others.
      graph.transaction(() => {})
    } finally {
      fn()
    }
  })
  return () => setTurn(++turns)
}
