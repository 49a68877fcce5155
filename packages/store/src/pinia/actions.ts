import { batchHostWrites, runHostAction, runHostListener } from '@kairo/adapter-core'
import type { Data } from '../reactive/data.ts'
import type { PiniaInstance } from './instance.ts'
import { stopWithOwner } from './listeners.ts'
import { activate } from './root.ts'

type Callback = (news: any) => unknown

function tell(callbacks: Set<Callback>, news: unknown): void {
  for (const callback of callbacks) runHostListener(() => callback(news))
}

/** A store's actions, and its `$onAction`. */
export class Actions {
  private readonly listeners = new Set<Callback>()
  /** The name of each function that `wrap` has made. Returning it from the setup renames it. */
  private readonly names = new Map<Function, { name: string }>()

  constructor(private readonly instance: PiniaInstance) {}

  readonly listen = (listener: Callback, detached?: boolean): (() => void) => {
    const stop = () => void this.listeners.delete(listener)
    this.listeners.add(listener)
    if (!detached) stopWithOwner(stop)
    return stop
  }

  /** The `action` helper of a setup. */
  readonly wrap = (body: Function, name = ''): Function => {
    if (this.names.has(body)) return this.adopt(body, name)
    const label = { name }
    const call = (self: Data | undefined, args: unknown[]) =>
      runHostAction(this.instance.scope, () => this.call(body, label.name, self, args))
    function action(this: Data | undefined, ...args: unknown[]) {
      return call(this, args)
    }
    this.names.set(action, label)
    return action
  }

  /** The store's method for `body`, which may have been wrapped already. */
  adopt(body: Function, name: string): Function {
    const label = this.names.get(body)
    if (!label) return this.wrap(body, name)
    label.name = name
    return body
  }

  clear(): void {
    this.listeners.clear()
  }

  private call(body: Function, name: string, self: Data | undefined, args: unknown[]): unknown {
    const { pinia, exposed: store, scope, mirror, definition } = this.instance
    activate(pinia)
    // A plugin may call an action on a stand-in for the store.
    const target = self === store || self?.$id === definition.id ? self : store
    const run = () => scope.run(() => batchHostWrites(() => body.apply(target, args)))

    let onResult: Set<Callback> | undefined
    let onError: Set<Callback> | undefined
    if (this.listeners.size)
      tell(this.listeners, {
        args,
        name,
        store,
        after: (callback: Callback) => void (onResult ??= new Set()).add(callback),
        onError: (callback: Callback) => void (onError ??= new Set()).add(callback),
      })
    const succeed = (result: unknown) => {
      if (onResult) tell(onResult, result)
      return result
    }
    const report = (error: unknown) => {
      if (onError) tell(onError, error)
      return error
    }

    let result
    try {
      result = mirror ? mirror.action(name, args, run) : run()
    } catch (error) {
      throw report(error)
    }
    if (!(result instanceof Promise)) return succeed(result)
    // It takes as many microtasks as in Pinia, and `onError` hears what an `after` callback throws.
    return result.then(succeed).catch((error) => Promise.reject(report(error)))
  }
}
