import { detach, runAction } from '@kairo/adapter-core'
import { callEach } from '../call-each.ts'
import type { Instance } from './instance.ts'

type Callback = (outcome: unknown) => unknown

const tell = (callbacks: Iterable<Callback>, news: unknown) =>
  detach(() => callEach(callbacks, (callback) => callback(news)))

/** The store's method for an action: one transaction, in the store's scope, told to `$onAction`. */
export function createAction(instance: Instance, name: string): (...args: unknown[]) => unknown {
  const { store, scope, actions } = instance
  return (...args) =>
    announce(instance, name, args, () => runAction(scope, () => actions[name]!.apply(store, args)))
}

/** Calls `run`, and tells the listeners of `$onAction` how it went. */
export function announce(
  instance: Instance,
  name: string,
  args: unknown[],
  run: () => unknown,
): unknown {
  const { store, actionListeners } = instance
  if (!actionListeners.size) return run()

  const successCallbacks: Callback[] = []
  const errorCallbacks: Callback[] = []
  const succeed = (result: unknown) => {
    tell(successCallbacks, result)
    return result
  }
  const fail = (error: unknown) => {
    tell(errorCallbacks, error)
    throw error
  }
  const call = {
    name,
    store,
    args,
    after: (callback: Callback) => void successCallbacks.push(callback),
    onError: (callback: Callback) => void errorCallbacks.push(callback),
  }

  let result
  try {
    tell(actionListeners.keys(), call)
    instance.runningCalls.push(call)
    try {
      result = run()
    } finally {
      instance.runningCalls.pop()
    }
  } catch (error) {
    fail(error)
  }
  if (!(result instanceof Promise)) return succeed(result)
  const settled = result.then(succeed, fail)
  // A kairo task stays cancellable.
  return 'cancel' in result ? Object.assign(settled, { cancel: result.cancel }) : settled
}
