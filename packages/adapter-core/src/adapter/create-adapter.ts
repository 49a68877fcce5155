import type { Behavior } from 'kairo'
import { createReader } from '../bridge/behaviors.ts'
import { addHost } from '../bridge/install.ts'
import { getCurrentScope } from '../host/current.ts'
import type { Host } from '../host/host.ts'
import type { App, AppScope, ComponentScope, KairoRoot } from '../host/scope.ts'
import { shared } from '../host/shared.ts'
import { joinRoot } from '../scope/apps.ts'
import type { InjectOptions } from '../scope/providers.ts'
import { TreeScope } from '../scope/tree-scope.ts'
import { type InjectKey, useInject } from './inject.ts'
import { expectRender, runSetup, type Setup } from './props.ts'
import { toBehavior } from './to-behavior.ts'

/** How a framework presents reactive values. Without them, as a function and as a plain view. */
export interface Wrappers {
  value?(read: () => unknown): unknown
  view?(view: object): object
}

export interface AppOptions extends App {
  root?: KairoRoot | undefined
  /** Only checked against `root`. The adapter runs it, in the scope that it gets. */
  globalSetup?: unknown
  /** For an app that is no component. It has no outer scope, and this takes its errors. */
  onError?(error: unknown): void
}

/** What every adapter shares. An adapter gives each its framework's types. */
export interface Adapter {
  /** Makes the scope of the running component, and runs `setup` in it. */
  setUp<Props extends object, Result, Context>(
    props: Props,
    setup: Setup<Props, Result, Context>,
    context: Context,
  ): [ComponentScope, Result]
  /** The same, for a setup that has to return a render function. */
  setUpView: Adapter['setUp']
  /** Makes the scope of an app, and gives it its root. */
  createApp(options: AppOptions): AppScope
  useInject(key: InjectKey<unknown>, options?: InjectOptions): unknown
  useBehavior<T>(source: Behavior<T> | (() => Behavior<T>)): unknown
  toBehavior<T>(read: () => T): Behavior<T>
}

/** Makes `behavior.value` a tracked read in `host`, and returns the API that adapters share. */
export function createAdapter(host: Host<any>, { value, view }: Wrappers = {}): Adapter {
  addHost(host)

  const useBehavior: Adapter['useBehavior'] = (source) => {
    const read = createReader(source)
    return value ? value(read) : read
  }

  const setUp: Adapter['setUp'] = (props, setup, context) => {
    const scope = new TreeScope(parentOfComponent(host), true, host)
    return [scope, runSetup(host, scope, props, setup, context)]
  }

  return {
    setUp,
    setUpView(props, setup, context) {
      const made = setUp(props, setup, context)
      expectRender(made[0] as TreeScope, made[1])
      return made
    },
    createApp(options) {
      const { root, globalSetup, onError } = options
      const scope = new TreeScope(onError ? undefined : parentOfComponent(host), true, host)
      scope.onError = onError
      joinRoot(scope, options, root, globalSetup)
      return scope
    },
    useInject: (key, options) => useInject(host, key, options, useBehavior, view),
    useBehavior,
    toBehavior: (read) => toBehavior(host, read),
  }
}

/** The scope in context, or one below it whose setup is running, and is not in context yet. */
function parentOfComponent(host: Host): TreeScope | undefined {
  const inContext = host.scope() as TreeScope | undefined
  const current = (shared.frame && getCurrentScope()) as TreeScope | undefined
  return current?.isComponent && current.parentScope === inContext ? current : inContext
}
